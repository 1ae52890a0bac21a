/**
 * Reads the text of an xlsx workbook as a stream. General readers first build every row and column
 * up to the furthest cell reference, which a file of 1 KB can put billions of cells away.
 */
import { RosterError } from '../errors';
import { foreignZipError } from '../formats';
import { ROSTER_LIMITS } from '../limits';
import { RowCollector, tidy, type Row, type Sheet } from '../table';
import { walkXml, type Attributes } from './xml';
import { Zip } from './zip';

interface Relation {
  id: string;
  type: string;
  path: string;
}

/** The sheets that are not hidden, in the order of their tabs. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  try {
    return readSheets(new Zip(bytes));
  } catch (error) {
    // An offset outside the file, bad deflate data and malformed XML all mean the same.
    throw error instanceof RosterError ? error : new RosterError('damaged');
  }
}

function readSheets(zip: Zip): Sheet[] {
  const main = readRelations(zip, '').find(({ type }) => type === 'officeDocument');
  const workbook = main?.path ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/i.test(workbook) || !zip.has(workbook)) {
    throw foreignZipError((path) => zip.has(path));
  }

  const relations = readRelations(zip, workbook);
  const stringsPath = relations.find(({ type }) => type === 'sharedStrings')?.path;
  const strings = stringsPath ? readSharedStrings(zip, stringsPath) : [];
  const collector = new RowCollector();
  return readTabs(zip, workbook).flatMap(({ name, id }) => {
    const relation = relations.find((candidate) => candidate.id === id);
    if (!relation) throw new RosterError('damaged');
    if (relation.type !== 'worksheet') return [];
    return { name, rows: readRows(zip, relation.path, strings, collector) };
  });
}

function readRelations(zip: Zip, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${part.slice(folder.length)}.rels`;
  if (!zip.has(path)) return [];

  const relations: Relation[] = [];
  walkXml(zip, path, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (!id || !type || !target) return;
      relations.push({
        id,
        type: type.slice(type.lastIndexOf('/') + 1),
        path: decodeURI(new URL(target, `file:///${folder}`).pathname.slice(1)),
      });
    },
  });
  return relations;
}

function readTabs(zip: Zip, workbook: string): { name: string; id?: string }[] {
  const tabs: { name: string; id?: string }[] = [];
  walkXml(zip, workbook, {
    open(element, attributes) {
      if (element !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      tabs.push({ name: cellText(attributes.name ?? ''), id });
      if (tabs.length > ROSTER_LIMITS.sheets) throw new RosterError('too-many-sheets');
    },
  });
  return tabs;
}

function readSharedStrings(zip: Zip, path: string): string[] {
  const strings: string[] = [];
  let text = '';
  walkXml(zip, path, {
    value: (run) => (text += run),
    close(element) {
      if (element !== 'si') return;
      if (strings.push(cellText(text)) > ROSTER_LIMITS.cells) {
        throw new RosterError('too-many-cells');
      }
      text = '';
    },
  });
  return strings;
}

function readRows(zip: Zip, path: string, strings: string[], collector: RowCollector): Row[] {
  const rows: Row[] = [];
  let number = 0;
  let cells: string[] = [];
  let column = -1;
  let type: string | undefined;
  let content = '';

  walkXml(zip, path, {
    open(element, attributes) {
      if (element === 'row') {
        number = Math.max(number + 1, Number(attributes.r) || 0);
        column = -1;
      } else if (element === 'c') {
        column = columnOf(attributes) ?? column + 1;
        type = attributes.t;
        content = '';
      }
    },
    value: (text) => (content += text),
    close(element) {
      if (element === 'row') {
        collector.add(rows, number, cells);
        cells = [];
      }
      if (element !== 'c' || content === '' || type === 'e') return;
      const text = type === 's' ? strings[Number(content)] : cellText(content);
      if (text === undefined) throw new RosterError('damaged');
      if (text === '') return;
      if (column >= ROSTER_LIMITS.columns) throw new RosterError('too-many-columns');
      while (cells.length < column) cells.push('');
      cells[column] = text;
    },
  });
  return rows;
}

/** From a reference such as "AB12". Writers may leave it out for the next cell along. */
function columnOf({ r: reference = '' }: Attributes): number | undefined {
  const letters = /^[a-z]{1,8}/i.exec(reference)?.[0];
  if (!letters) return undefined;
  return Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

/** Excel writes a character that XML forbids as `_x000D_`. */
function cellText(content: string): string {
  const unescaped = content.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return tidy(unescaped);
}
