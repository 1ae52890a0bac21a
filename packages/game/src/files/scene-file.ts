import {
  BODY_LISTS,
  CONNECTOR_LISTS,
  MIB,
  parseScene,
  PuckroomError,
  SCENE_VERSION,
  type Scene,
} from '@puckroom/protocol';
import { Simulation } from '../physics/simulation';
import { convertCapture } from './capture/convert';
import { isCapture } from './capture/schema';
import { decodeText } from './decode';
import { parseLooseJson } from './json';
import { SCENE_FILE_LIMITS } from './limits';
import { listNames, Notes, printable } from './notes';

const MESSAGE_LENGTH = 600;

export interface SceneFile {
  scene: Scene;
  /** All that was left out or changed, in sentences for a teacher. */
  notes: string[];
}

/** Reads a scene or a Springs & Pucks capture, or throws a `PuckroomError` that says why not. */
export function readSceneFile(bytes: Uint8Array): SceneFile {
  if (bytes.length > SCENE_FILE_LIMITS.bytes) {
    const message = `The file is too large: the limit is ${SCENE_FILE_LIMITS.bytes / MIB} MB.`;
    throw new PuckroomError('too-large', message);
  }
  const notes = new Notes();
  try {
    const scene = toScene(parseLooseJson(decodeText(bytes, notes), notes), notes);
    const softened = describeSoftenedSprings(scene);
    return { scene, notes: [...notes.sentences, ...(softened ? [softened] : [])] };
  } catch (error) {
    if (!(error instanceof PuckroomError)) throw error;
    // A refusal quotes the file's own field names.
    throw new PuckroomError(error.code, printable(error.message, MESSAGE_LENGTH));
  }
}

function toScene(document: unknown, notes: Notes): Scene {
  if (typeof document === 'object' && document !== null) {
    if (isCapture(document)) return convertCapture(document, notes);
    if ('version' in document) return parseVersioned(document);
  }
  throw new PuckroomError(
    'invalid-payload',
    'This is neither a Puckroom scene, which has a "version", nor a Springs & Pucks capture, ' +
      'which has a "puckMapData".',
  );
}

function parseVersioned(document: { version: unknown }): Scene {
  const { version } = document;
  if (typeof version !== 'number' || version <= SCENE_VERSION) return parseScene(document);
  throw new PuckroomError(
    'invalid-payload',
    `version: this scene is version ${version}, from a newer Puckroom. ` +
      `This one reads version ${SCENE_VERSION}. Ask IT to update it.`,
  );
}

/** Null if every spring runs as it is written. */
export function describeSoftenedSprings(scene: Scene): string | null {
  const ids = scene.springs.length > 0 ? new Simulation(scene).softenedSprings : [];
  if (ids.length === 0) return null;
  const what =
    ids.length === 1
      ? '1 spring is too stiff for its pucks, and runs'
      : `${ids.length} springs are too stiff for their pucks, and run`;
  return `${what} softer than written: ${listNames(ids)}. Lower the stiffness or add mass.`;
}

/** JSON with one part on each line, so that a person can read it and compare two. */
export function writeSceneFile(scene: Scene): string {
  const lists = new Set<string>([...BODY_LISTS, ...CONNECTOR_LISTS]);
  const fields = Object.entries(parseScene(scene)).flatMap(([field, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const parts: unknown[] = lists.has(field) && Array.isArray(value) ? value : [];
    const lines = parts.map((part) => `    ${JSON.stringify(part)}`).join(',\n');
    return `  "${field}": ${lines ? `[\n${lines}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
