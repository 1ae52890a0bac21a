/** A Prisma filter for text that holds `part`. Prisma itself would take `%` and `_` as wildcards. */
export function containing(part: string) {
  return { contains: part.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
}
