// Usage: npm run bench [NAME...]
// Runs the named files of measures/, or all of them. It fails if a target is missed.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import path from 'node:path';
import type { Comparison, Measure } from './measure';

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
  const comparisons = await measure.run();
  console.table(Object.fromEntries(comparisons.map((row) => [row.name, columnsOf(row)])));
  if (!comparisons.every(meetsTarget)) process.exitCode = 1;
}

function meetsTarget({ value, beside, atMost }: Comparison): boolean {
  return value <= beside * atMost;
}

function columnsOf(comparison: Comparison) {
  const { value, beside, unit, atMost } = comparison;
  const rounded = (figure: number) => Number(figure.toPrecision(3));
  return {
    [unit]: rounded(value),
    beside: rounded(beside),
    ratio: rounded(value / beside),
    'at most': rounded(atMost),
    target: meetsTarget(comparison) ? 'met' : 'MISSED',
  };
}
