/** Shortens text so that it fits `maxLength` with the suffix, without splitting a character. */
export function withSuffix(text: string, suffix: string, maxLength: number): string {
  const kept = text.slice(0, maxLength - suffix.length).replace(/\p{Cs}$/u, '');
  return kept.trimEnd() + suffix;
}

export function nameOfCopy(name: string, maxLength: number): string {
  return withSuffix(name, ' (copy)', maxLength);
}
