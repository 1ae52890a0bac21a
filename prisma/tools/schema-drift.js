import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { PrismaPGlite } from 'pglite-prisma-adapter';

export const MIGRATIONS_DIR = join(import.meta.dirname, '../migrations');
const SCHEMA_FILE = join(import.meta.dirname, '../schema.prisma');

/** Prisma's native engine is a download from outside npm. This build of it comes from npm. */
function loadEngine() {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const code = new WebAssembly.Module(readFileSync(join(entry, '../schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(code, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  return bindings.SchemaEngine;
}

/** The SQL that the migrations lack to match the schema, or null when they match. */
export async function schemaDrift() {
  const schema = readFileSync(SCHEMA_FILE, 'utf8');
  const files = [{ path: 'schema.prisma', content: schema }];
  const migrations = readdirSync(MIGRATIONS_DIR).filter((name) => /^\d+_/.test(name));

  const scratch = new PGlite();
  try {
    for (const name of migrations.sort()) {
      await scratch.exec(readFileSync(join(MIGRATIONS_DIR, name, 'migration.sql'), 'utf8'));
    }
    const engine = await loadEngine().new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new PrismaPGlite(scratch)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await scratch.close();
  }
}
