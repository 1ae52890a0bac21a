const MAX_TERM_LENGTH = 60;

/** Reduces a term to its letters and digits, so that "First_Name [Required]" is "firstname". */
export function fold(term: string): string {
  if (term.length > MAX_TERM_LENGTH) return '';
  return term
    .replace(/\[.*?\]|\((s|n|required|optional)\)/gi, '')
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A test for any of the comma-separated terms, in any letter case, spacing and accents. */
export function vocabulary(terms: string): (text: string) => boolean {
  const folded = new Set(terms.split(',').map((term) => fold(term.trim())));
  return (text) => folded.has(fold(text));
}
