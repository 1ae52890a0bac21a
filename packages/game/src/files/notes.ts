const NAMES_SHOWN = 6;
const NAME_LENGTH = 40;

/** A file's own words, made fit for a message or a terminal. */
export function printable(text: string, maxLength = NAME_LENGTH): string {
  const shown = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return shown.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '\ufffd');
}

/** "a, b, c and 4 more" */
export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => printable(name));
  const rest = names.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** What a teacher is told about a file: each remark once, with all that it applies to. */
export class Notes {
  private readonly subjects = new Map<string, Set<string>>();

  add(remark: string, subject?: string): void {
    const subjects = this.subjects.get(remark) ?? new Set();
    if (subject !== undefined) subjects.add(subject);
    this.subjects.set(remark, subjects);
  }

  get sentences(): string[] {
    return Array.from(this.subjects, ([remark, subjects]) =>
      subjects.size > 0 ? `${remark}: ${listNames([...subjects])}.` : `${remark}.`,
    );
  }
}
