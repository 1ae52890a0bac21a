import { ROSTER_LIMITS } from '../limits';
import { cellAt, filledCells, type Row } from '../table';
import { nameColumns, type Choice } from './choice';
import { headerKind, type HeaderKind } from './headers';
import { fold, vocabulary } from './vocabulary';

/** Why a row gave no student, in words for the teacher. */
export const LEFT_OUT_REASONS = {
  title: 'Above the list',
  'no-name': 'No name',
  'not-a-name': 'A heading, a total or a note',
  'too-long': `Longer than ${ROSTER_LIMITS.nameLength} characters`,
  'test-student': 'A test student',
  'not-a-student': 'Their role is not student',
  inactive: 'No longer enrolled',
  repeat: 'Already listed',
} as const;

export type LeftOutReason = keyof typeof LEFT_OUT_REASONS;

/** What gradebooks put in the name column above and below the students. */
const isSummary = vocabulary(`points possible, points, date, due date, class average, average,
  total, totals, grand total, Datum, Punkte, mögliche Punkte, Kursdurchschnitt, points possibles,
  moyenne, moyenne de la classe, fecha, puntos, puntos posibles, promedio de la clase, data, punti,
  pontos, punten, punkty, poäng, дата, баллы`);

const isTestStudent = vocabulary(`test student, Testteilnehmer, Teststudent, étudiant test,
  estudiante de prueba, studente di prova, aluno teste`);

const isStudentRole = vocabulary(`student, students, pupil, learner, Schüler, Schülerin, Schüler/in,
  Teilnehmer/in, élève, étudiant, étudiante, alumno, alumna, estudiante, studente, studentessa, aluno,
  aluna, estudante, leerling, elev, oppilas, opiskelija, uczeń, uczennica, ученик, ученица, студент`);

const isStaffRole = vocabulary(`teacher, editing teacher, non-editing teacher, staff, faculty, aide,
  professor, lecturer, instructor, administrator, admin, principal, proctor, TA, teaching assistant,
  substitute, observer, parent, guardian, relative, organiser, organizer, Lehrer, Lehrerin,
  Lehrkraft, Trainer/in, enseignant, professeur, profesor, profesora, docente, docent, leraar`);

const isInactive = vocabulary('to be deleted, deleted, inactive, withdrawn, dropped, graduated');

/** Says of each row in turn why it is not a student, or nothing if it is one. */
export class RowFilter {
  private readonly kinds: (HeaderKind | undefined)[];
  private readonly columns: number[];
  private readonly namesStudentRole: boolean;
  private readonly seen = new Set<string>();

  constructor(
    private readonly header: Row | undefined,
    body: Row[],
    names: Choice['names'],
  ) {
    this.kinds = header?.cells.map(headerKind) ?? [];
    this.columns = nameColumns(names);
    this.namesStudentRole = body.some((row) => this.roles(row).some(isStudentRole));
  }

  reasonToLeaveOut(row: Row, name: string): LeftOutReason | undefined {
    if (name === '') return 'no-name';
    if (name.length > ROSTER_LIMITS.nameLength) return 'too-long';
    if (this.isNote(row, name)) return 'not-a-name';
    if (isTestStudent(name)) return 'test-student';
    if (this.hasOtherRole(row)) return 'not-a-student';
    if (this.cells(row, 'status').some(isInactive)) return 'inactive';
    return this.isRepeat(row, name) ? 'repeat' : undefined;
  }

  private isNote(row: Row, name: string): boolean {
    if (!/\p{L}/u.test(name) || /:|^#|^```|^(total|page)\b.*\d/i.test(name)) return true;
    if (isSummary(name)) return true;
    const repeatsHeader = (column: number) =>
      fold(cellAt(row, column)) === fold(cellAt(this.header, column));
    if (this.header && this.columns.every(repeatsHeader)) return true;
    // A line across a table, such as "3. In-Meeting Activities" or "28 students".
    const alone = filledCells(row).length === 1 && this.kinds.filter(Boolean).length > 1;
    return alone && /\d/.test(row.cells.join(''));
  }

  /** Systems have dozens of staff roles, so where students are marked, only they are kept. */
  private hasOtherRole(row: Row): boolean {
    const roles = this.roles(row);
    if (roles.length === 0 || roles.some(isStudentRole)) return false;
    return this.namesStudentRole || roles.some(isStaffRole);
  }

  /** One name twice is two students, unless an identifier agrees or the file is a log. */
  private isRepeat(row: Row, name: string): boolean {
    const isLog = this.kinds.includes('event');
    // A log's sections put their columns in different places, but an address is easy to spot.
    const identifiers = isLog
      ? row.cells.filter((cell) => cell.includes('@')).slice(0, 1)
      : this.cells(row, 'id', 'email', 'username');
    if (!isLog && identifiers.length === 0) return false;
    const key = [name, ...identifiers].join('\n').toLowerCase();
    if (this.seen.has(key)) return true;
    this.seen.add(key);
    return false;
  }

  private roles(row: Row): string[] {
    return this.cells(row, 'role').flatMap((cell) => cell.split(/[,;]/));
  }

  private cells(row: Row, ...kinds: (HeaderKind | undefined)[]): string[] {
    return row.cells.filter((cell, column) => cell !== '' && kinds.includes(this.kinds[column]));
  }
}
