/** The largest of …0.5, 1, 2, 5, 10… that is not above a positive value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

/** To so many significant figures, never with an exponent. Rounding noise reads as 0. */
export function formatQuantity(value: number, unit: string, figures = 3): string {
  const rounded = Math.abs(value) < 1e-4 ? 0 : Number(value.toPrecision(figures));
  return `${String(rounded).replace('-', '−')} ${unit}`.trimEnd();
}
