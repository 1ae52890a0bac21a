import { SaxesParser } from 'saxes';
import { RosterError } from '../errors';
import { ROSTER_LIMITS } from '../limits';
import { markedEncoding } from '../text/detect-encoding';
import type { Zip } from './zip';

export type Attributes = Partial<Record<string, string>>;

/** Elements are named without their prefix, which differs from one writer to the next. */
export interface XmlVisitor {
  open?(element: string, attributes: Attributes): void;
  /** The content of a value (`v`) or of a run of text (`t`). */
  value?(text: string): void;
  close?(element: string): void;
}

export function walkXml(zip: Zip, path: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const ancestors: string[] = [];
  const onText = (text: string) => {
    const element = ancestors.at(-1);
    // `rPh` is the pronunciation that Japanese Excel keeps beside a name.
    if (element === 'v' || (element === 't' && !ancestors.includes('rPh'))) visitor.value?.(text);
  };
  parser.on('opentag', ({ name, attributes }) => {
    const element = name.slice(name.indexOf(':') + 1);
    if (ancestors.push(element) > ROSTER_LIMITS.xmlDepth) throw new RosterError('damaged');
    visitor.open?.(element, attributes);
  });
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('closetag', () => {
    const element = ancestors.pop() ?? '';
    visitor.close?.(element);
  });

  let decoder: TextDecoder | undefined;
  zip.read(path, (chunk) => {
    decoder ??= new TextDecoder(markedEncoding(chunk));
    parser.write(decoder.decode(chunk, { stream: true }));
  });
  parser.close();
}
