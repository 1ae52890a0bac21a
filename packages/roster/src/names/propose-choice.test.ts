import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applyChoice, listColumns, proposeChoice, readTable } from '..';
import { NAMES, SHAPES } from '../../test/shapes';
import { namesOf, refusalOf, rosterOf } from '../../test/support';

describe('finding the names', () => {
  it.each(Object.entries(SHAPES))('reads %s', (_, text) => {
    expect(namesOf(text)).toEqual(NAMES);
  });

  it.each([
    'Name;Vorname',
    'NOM;PRENOM',
    'Nom de famille;Prénom',
    'Apellido(s);Nombre',
    'Cognome;Nome',
    'Sobrenome;Nome',
    'Achternaam;Voornaam',
    'Efternamn;Förnamn',
    'Sukunimi;Etunimi',
    'Nazwisko;Imię',
    'Příjmení;Jméno',
    'SOYADI;ADI',
    'Фамилия;Имя',
    'ΕΠΩΝΥΜΟ;ΟΝΟΜΑ',
    'Surname;Name',
    "Student's last name;student_first_name",
  ])('knows the header %s', (header) => {
    expect(namesOf(`${header}\nOkafor;Ada`)).toEqual(['Ada Okafor']);
  });

  it.each([
    ['Roepnaam;Tussenvoegsel;Achternaam\nSanne;van der;Berg', 'Sanne van der Berg'],
    ['Apellido 1;Apellido 2;Nombre\nRuiz;Soto;Eva', 'Eva Ruiz Soto'],
    ['Name,First name\nAda Okafor,Ada', 'Ada Okafor'],
    ['Name,Preferred name\nAdaeze Okafor,Ada', 'Adaeze Okafor'],
    ['Name\nOkafor, Ada', 'Ada Okafor'],
    ['Name\n"Hale, Tom, Jr."', 'Tom Hale Jr.'],
    ['Nom et prénom\nLE GALL Marie Anne', 'Marie Anne LE GALL'],
    ['Surname Forename\nvan der Berg Anna Lee', 'Anna Lee van der Berg'],
    ['ФИО\nОрлова Анна Петровна', 'Анна Петровна Орлова'],
    ['Students\nFirst name,Last name\nAda,Okafor', 'Ada Okafor'],
    ['Teacher:,Dana Whitlock\nClass:,7B\nName,Age\nAda Okafor,12', 'Ada Okafor'],
    ['Term report\nOkafor, Ada,', 'Ada Okafor'],
    ['```text\nAda Okafor\nTotal\n```', 'Ada Okafor'],
    ['First name,Age\nAda,12', 'Ada'],
  ])('reads %j as %s', (text, name) => {
    expect(namesOf(text)).toEqual([name]);
  });

  it('does not take a student for a header', () => {
    expect(namesOf('Ada\tOkafor\nBen\tChild\nCara\tHouse')).toHaveLength(3);
    expect(namesOf('Ada\tHouse\nBen\tLi')).toHaveLength(2);
    expect(namesOf('Adi\nAda\nBen')).toHaveLength(3);
    expect(namesOf('Ada Okafor\tStudent\nBen Li\tStudent')).toEqual(['Ada Okafor', 'Ben Li']);
  });

  it('passes over a header in an unknown language', () => {
    expect(namesOf('Uimhir,Ainm\n1,Ada Okafor\n2,Ben Li')).toEqual(['Ada Okafor', 'Ben Li']);
  });

  it('says what it guessed, and lets another choice be applied', () => {
    const table = readTable('Okafor\tAda\nLi\tBen');
    const proposal = proposeChoice(table);
    expect(proposal.guessed).toEqual(['columns', 'order']);
    expect(listColumns(table.sheets[0], 0).map((c) => c.label)).toEqual(['Column A', 'Column B']);
    const { students } = applyChoice(table, { ...proposal, names: { given: 1, family: [0] } });
    expect(students.map((s) => s.name)).toEqual(['Ada Okafor', 'Ben Li']);
    expect(proposeChoice(readTable(SHAPES.moodle)).guessed).toEqual([]);
  });

  it('offers what could stand in for names, but never a password', () => {
    const text = 'ID,Password,Email,Username\n1,tulip,a@school.example,aokafor';
    const { code, offer } = refusalOf(text);
    expect(code).toBe('no-name-column');
    expect(offer.columns.map((c) => c.label)).toEqual(['Username', 'Email']);
    expect(applyChoice(readTable(text), offer.columns[0].choice).students[0].name).toBe('aokafor');
  });
});

const SAMPLES = new URL('../../../../../shared/data/rosters/', import.meta.url);

describe.skipIf(!existsSync(SAMPLES))('School Data Sync samples (need ../shared/data)', () => {
  const sample = (name) => readFileSync(new URL(name, SAMPLES));

  it.each(['sds-v1-student.csv', 'sds-v2-users.csv'])('gives only the students of %s', (name) => {
    const roster = rosterOf(sample(name));
    expect(roster.students).toHaveLength(22);
    expect(roster.students[0].name).toBe('Ora Klein');
    expect(JSON.stringify(roster)).not.toMatch(/@|\d\/\d/);
  });

  it('offers Username where there are no names', () => {
    expect(refusalOf(sample('sds-v1-no-names.csv')).message).toMatch(/no name column.*"Username"/);
  });
});
