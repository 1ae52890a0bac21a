/** Every row of every table as text, so that a test can tell that something is stored nowhere. */
export async function storedText(db) {
  const tables =
    await db.$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'`;
  const rows = await Promise.all(
    tables.map(({ tablename }) => db.$queryRawUnsafe(`SELECT each::text FROM "${tablename}" each`)),
  );
  return JSON.stringify(rows).toLowerCase();
}
