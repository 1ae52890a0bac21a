import { pipeline } from 'node:stream/promises';
import { Command, InvalidArgumentError } from 'commander';
import {
  readSceneFile,
  SCENE_FILE_LIMITS,
  TRACE_RANGES,
  traceCsv,
  type SceneFile,
  type TraceOptions,
} from '@puckroom/game/files';
import { PuckroomError } from '@puckroom/protocol';
import { explainFileError } from '../common/file-errors';
import { errorCode, OperatorError } from '../common/operator-error';
import { readUpTo } from '../common/read-up-to';

export const simulateCommand = new Command('simulate')
  .description('run a scene, and print CSV in SI units: t,body,x,y,angle,vx,vy,omega,mass')
  .argument('<file>', 'a Puckroom scene or a Springs & Pucks capture')
  .option('--seconds <seconds>', 'how long to run it for', secondsIn(TRACE_RANGES.seconds), 10)
  .option('--every <seconds>', 'the time between samples', secondsIn(TRACE_RANGES.every), 0.1)
  .action(async (file: string, options: TraceOptions) => {
    const { scene, notes } = await load(file);
    for (const note of notes) console.error(note);
    try {
      await pipeline(traceCsv(scene, options), process.stdout);
    } catch (error) {
      // A reader such as `head` has had enough.
      if (errorCode(error) !== 'EPIPE') throw explainFileError(error, 'Cannot write the output');
    }
  });

async function load(path: string): Promise<SceneFile> {
  try {
    return readSceneFile(await readUpTo(path, SCENE_FILE_LIMITS.bytes));
  } catch (error) {
    throw error instanceof PuckroomError ? new OperatorError(`${path}: ${error.message}`) : error;
  }
}

function secondsIn({ min, max }: { min: number; max: number }) {
  return (text: string): number => {
    const seconds = /^[\d.][\de.+-]*$/i.test(text) ? Number(text) : NaN;
    if (seconds >= min && seconds <= max) return seconds;
    throw new InvalidArgumentError(`It must be a number of seconds from ${min} to ${max}.`);
  };
}
