import { fold } from './vocabulary';

/** What a header says of its column, in the languages that exports come in. */
const HEADERS = {
  given: `first name, first names, first, fname, given name, given names, forename, forenames,
    christian name, Vorname, Vornamen, Rufname, prénom, prénoms, nome proprio, primeiro nome,
    voornaam, roepnaam, förnamn, fornavn, etunimi, eesnimi, imię, imiona, křestní jméno,
    krstné meno, keresztnév, utónév, prenume, ime, vārds, vardas, adı, ad, имя, ім'я, име, όνομα,
    名, שם פרטי, الاسم الأول`,
  family: `last name, last, lname, family name, surname, second name, Nachname, Familienname,
    nom de famille, apellido, apellidos, primer apellido, apellido 1, apellido paterno, cognom,
    cognoms, cognome, sobrenome, apelido, último nome, achternaam, familienaam, efternamn,
    efternavn, etternavn, sukunimi, perekonnanimi, nazwisko, příjmení, priezvisko, vezetéknév,
    nume de familie, prezime, priimek, uzvārds, pavardė, soyadı, soyad, фамилия, прізвище, презиме,
    επώνυμο, επίθετο, 姓, 성, שם משפחה, اسم العائلة`,
  secondFamily: 'segundo apellido, apellido 2, apellido materno, segon cognom',
  familyPrefix: 'tussenvoegsel, tussenvoegsels, voorvoegsel',
  preferredGiven: `preferred given name, preferred first name, preferred forename, preferred name,
    chosen name, known as`,
  preferredFamily: 'preferred family name, preferred last name, preferred surname',
  /** "Name" is a whole name alone, and the other half beside a given or a family name. */
  name: `name, nom, nombre, nombres, nome, naam, namn, navn, nimi, jméno, meno, név, nume, isim,
    名前, 이름, שם, الاسم`,
  full: `full name, names, display name, student, students, pupil, pupils, learner,
    participant, name of student, Schüler, Schülerin, Schüler/in, vollständiger Name, élève, élèves,
    nom complet, nom de l'élève, étudiant, alumno, alumnos, alumno/a, estudiante, nombre completo,
    nombre y apellidos, alunno, studente, nome completo, aluno, leerling, volledige naam, elev,
    oppilas, uczeń, žák, öğrenci, ученик, учень, ονοματεπώνυμο, 氏名, 姓名, 성명, first and last name`,
  fullFamilyFirst: 'last first, ФИО, ПІБ',
  role: 'role, roles, user role, user type, Rolle, rol, ruolo, papel, rola, roll, rooli, роль',
  status: 'status, enrolment status, enrollment status, statut, estado, stato',
  /** The mark of a log, which has a row for each join and leave. */
  event: `user action, join time, leave time, first join, last leave, Benutzeraktion, action de l'utilisateur,
    acción del usuario, azione utente, ação do usuário, gebruikersactie`,
  username: `username, login, SIS login ID, Benutzername, Anmeldename, nom d'utilisateur,
    identifiant, nombre de usuario, usuario, nome utente, gebruikersnaam, användarnamn`,
  email: `email, email address, mail, E-Mail-Adresse, adresse e-mail, adresse de courriel, courriel,
    correo, correo electrónico, dirección de correo, indirizzo email, e-mailadres, e-post`,
  id: `ID, SIS ID, SIS user ID, sourcedId, user ID, ID number, number, UPN, admission number, adno,
    participant ID (UPN)`,
  secret: `password, passcode, PIN, Passwort, Kennwort, mot de passe, contraseña, senha, wachtwoord,
    birthdate, birthday, date of birth, DOB, Geburtsdatum, date de naissance`,
  other: `class, form, year, year group, grade, grade level, group, reg group, section, gender, sex,
    age, house, school, teacher, notes, score, middle name, Klasse, classe, clase, klas`,
} as const;

export type HeaderKind = keyof typeof HEADERS;

const KINDS = new Map(
  (Object.keys(HEADERS) as HeaderKind[]).flatMap((kind) =>
    HEADERS[kind].split(',').map((term) => [fold(term.trim()), kind] as const),
  ),
);

export function headerKind(header: string): HeaderKind | undefined {
  const folded = fold(header);
  return (
    KINDS.get(folded) ??
    KINDS.get(folded.replace(/^((student|pupil|learner|child)s?|legal)+/, '')) ??
    pairKind(folded)
  );
}

/** A header that spells out the order, such as "Surname Forename" or "Nom et prénom". */
function pairKind(folded: string): HeaderKind | undefined {
  for (let cut = 2; cut < folded.length - 1; cut++) {
    const first = KINDS.get(folded.slice(0, cut));
    if (!first) continue;
    const rest = folded.slice(cut);
    const second = KINDS.get(rest) ?? KINDS.get(rest.replace(/^(and|und|et|[eiya])/, ''));
    if (first === second || !isNamePart(first) || !isNamePart(second)) continue;
    return first === 'family' || second === 'given' ? 'fullFamilyFirst' : 'full';
  }
  return undefined;
}

function isNamePart(kind: HeaderKind | undefined): boolean {
  return kind === 'given' || kind === 'family' || kind === 'name';
}
