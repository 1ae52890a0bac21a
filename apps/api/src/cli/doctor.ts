import { Command } from 'commander';
import { OperatorError } from '../common/operator-error';
import { readSettings } from '../settings/settings';

export const doctorCommand = new Command('doctor')
  .description("check the running server's database, name, certificate and relay")
  .action(doctor);

async function doctor(): Promise<void> {
  const settings = readSettings(process.env);
  const { examine } = await import('../doctor/examine');
  const findings = await examine(settings);

  const width = Math.max(...findings.map(({ subject }) => subject.length));
  for (const { level, subject, text } of findings) {
    console.log(`${level.padEnd(4)}  ${subject.padEnd(width)}  ${text}`);
  }
  const failures = findings.filter(({ level }) => level === 'FAIL').map(({ subject }) => subject);
  if (failures.length > 0) throw new OperatorError(`These checks failed: ${failures.join(', ')}.`);
}
