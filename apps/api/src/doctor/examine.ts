import type { Settings } from '../settings/settings';
import { examineDatabase } from './database';
import type { Finding } from './finding';
import { examineName } from './name';
import { examineServer } from './server';

export async function examine(settings: Settings): Promise<Finding[]> {
  const findings = await Promise.all([
    examineDatabase(settings),
    examineName(settings.publicUrl),
    examineServer(settings),
  ]);
  return findings.flat();
}
