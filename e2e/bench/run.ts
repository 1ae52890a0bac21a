// Usage: npm run bench [NAME...]
// Runs the named files of measures/, or all of them. It fails if a target is missed.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import path from 'node:path';
import type { Measure, Row } from './measure';

const files = readdirSync(new URL('measures', import.meta.url));
const known = files.map((file) => path.basename(file, '.ts'));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no measure "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

const cores = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
console.log(`${cores}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`);

for (const name of asked.length > 0 ? asked : known) {
  const measure: Measure = (await import(`./measures/${name}.ts`)).default;
  console.log(`\n${name}: ${measure.description}`);
  const obstacle = measure.obstacle?.();
  if (obstacle) {
    console.log(`SKIPPED, as it ${obstacle}.`);
    continue;
  }
  const rows = await measure.run();
  const table = Object.fromEntries(rows.map((row) => [row.name, columnsOf(row)]));
  console.table(table, ['figure', 'beside', 'ratio', 'target', 'outcome']);
  if (!rows.every(meetsTarget)) process.exitCode = 1;
}
// After hundreds of bots, something of theirs can keep Node running.
process.exit();

function meetsTarget(row: Row): boolean {
  if ('beside' in row) return row.value <= row.beside * row.atMost;
  const { value, atLeast = -Infinity, atMost = Infinity } = row;
  return value >= atLeast && value <= atMost;
}

function columnsOf(row: Row) {
  const withUnit = (figure: number) => `${rounded(figure)} ${row.unit}`.trim();
  const figure = withUnit(row.value);
  const outcome = meetsTarget(row) ? 'met' : 'MISSED';
  if ('beside' in row) {
    const [ratio, target] = [rounded(row.value / row.beside), `at most ${rounded(row.atMost)}`];
    return { figure, beside: withUnit(row.beside), ratio, target, outcome };
  }

  const bounds = [];
  if (row.atLeast !== undefined) bounds.push(`at least ${withUnit(row.atLeast)}`);
  if (row.atMost !== undefined) bounds.push(`at most ${withUnit(row.atMost)}`);
  return bounds.length > 0 ? { figure, target: bounds.join(', '), outcome } : { figure };
}

/** A count stays exact. */
function rounded(figure: number): number {
  return Number.isInteger(figure) ? figure : Number(figure.toPrecision(3));
}
