import { PuckroomError } from '@puckroom/protocol';
import { getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { SCENE_FILE_LIMITS } from './limits';
import { printable, type Notes } from './notes';

const OPTIONS = { allowTrailingComma: true };

/** Springs & Pucks keeps its captures in scripts, as one assignment. */
const ASSIGNMENT = /(?:(?:var|let|const) +|window\.)?demo_capture\s*=/;

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing, so the file may have been cut short',
  CloseBracketExpected: 'a closing ] is missing, so the file may have been cut short',
  UnexpectedEndOfString: 'a closing quote is missing',
  EndOfFileExpected: 'more follows the end of the scene',
};

/** Blanks what surrounds the JSON, so that lines and columns stay as an editor shows them. */
function unwrap(text: string): string {
  // Pasting from a web page leaves no-break spaces, and joining files leaves byte-order marks.
  const spaced = text.replace(/[\u00a0\ufeff]/g, ' ').trimEnd();
  const start = Math.max(0, spaced.indexOf('{'));
  const head = spaced.slice(0, start).replace(ASSIGNMENT, (words) => words.replace(/\S/g, ' '));
  return head + spaced.slice(start).replace(/[;,]$/, '');
}

function check(json: string, notes: Notes): void {
  /** For each object or list that is open, the names seen in it. */
  const open: Set<string>[] = [];
  const enter = () => {
    if (open.push(new Set()) <= SCENE_FILE_LIMITS.depth) return;
    const message = `The file nests more than ${SCENE_FILE_LIMITS.depth} levels deep.`;
    throw new PuckroomError('too-large', message);
  };
  const leave = () => void open.pop();

  visit(
    json,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line) {
        const seen = open.at(-1);
        const subject = `${name} on line ${line + 1}`;
        if (seen?.has(name)) notes.add('Where a name is repeated, only its last is used', subject);
        seen?.add(name);
      },
      onError(code, offset, length, line, column) {
        const found = printable(json.slice(offset, offset + length), 20);
        const fault = FAULTS[printParseErrorCode(code)] ?? `“${found}” is not JSON`;
        const message = `Line ${line + 1}, column ${column + 1}: ${fault}.`;
        throw new PuckroomError('invalid-payload', message);
      },
    },
    OPTIONS,
  );
}

/** JSON as people keep it, with comments, trailing commas or a capture's prefix. Nothing is run. */
export function parseLooseJson(text: string, notes: Notes): unknown {
  const json = unwrap(text);
  if (json.trim() === '') throw new PuckroomError('invalid-payload', 'The file is empty.');
  check(json, notes);
  const tree = parseTree(json, [], OPTIONS);
  return tree && getNodeValue(tree);
}
