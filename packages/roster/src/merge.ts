export interface Merge<Known> {
  /** Each imported name in turn, with the student who had it already. */
  listed: { name: string; known?: Known }[];
  /** Students whom the import does not name. */
  others: Known[];
}

/** From the strictest to the loosest: two systems often differ in case, accents and name order. */
const SPELLINGS = [
  (name: string) => name,
  (name: string) => name.toLowerCase(),
  (name: string) =>
    name
      .normalize('NFKD')
      .replace(/[\u0300-\u036f'’]/g, '')
      .toLowerCase()
      .split(/[ ,.-]+/)
      .filter(Boolean)
      .sort()
      .join(' '),
];

/** Pairs imported names with a class's students, one to one. Namesakes pair in list order. */
export function mergeNames<Known extends { name: string }>(
  students: readonly Known[],
  names: readonly string[],
): Merge<Known> {
  const listed: Merge<Known>['listed'] = names.map((name) => ({ name }));
  const unpaired = new Set(students);

  for (const spell of SPELLINGS) {
    const queues = new Map<string, Known[]>();
    for (const student of unpaired) {
      const spelling = spell(student.name);
      queues.set(spelling, [...(queues.get(spelling) ?? []), student]);
    }
    for (const entry of listed) {
      entry.known ??= queues.get(spell(entry.name))?.shift();
      if (entry.known) unpaired.delete(entry.known);
    }
  }
  return { listed, others: [...unpaired] };
}
