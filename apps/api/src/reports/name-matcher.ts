import { append } from '../common/groups';
import { nameKey, withoutAccents } from '../names/name-key';

/** Finds the one student whom a typed name can mean: "ora", "Ora K." or "Klein Ora" for Ora Klein. */
export class NameMatcher<Student extends { name: string }> {
  private readonly byKey = new Map<string, Student[]>();
  private readonly byWord = new Map<string, { student: Student; words: string[] }[]>();

  constructor(students: readonly Student[]) {
    for (const student of students) {
      const words = wordsOf(student.name);
      append(this.byKey, nameKey(student.name), student);
      for (const word of new Set(words)) append(this.byWord, word, { student, words });
    }
  }

  match(typed: string): Student | undefined {
    const candidates = this.byKey.get(nameKey(typed)) ?? this.partlyNamed(wordsOf(typed));
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** The first typed word is a whole word of the name. Each later one starts another. */
  private partlyNamed([first = '', ...rest]: string[]): Student[] {
    return (this.byWord.get(first) ?? [])
      .filter(({ words }) => eachStartsOne(rest, words.toSpliced(words.indexOf(first), 1)))
      .map(({ student }) => student);
  }
}

function wordsOf(name: string): string[] {
  return name
    .split(/[ ,.-]/)
    .map((word) => withoutAccents(nameKey(word)))
    .filter(Boolean);
}

function eachStartsOne([start, ...rest]: string[], words: string[]): boolean {
  if (start === undefined) return true;
  const index = words.findIndex((word) => word.startsWith(start));
  return index >= 0 && eachStartsOne(rest, words.toSpliced(index, 1));
}
