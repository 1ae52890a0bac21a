import { ENCODINGS, isEncoding, ROSTER_LIMITS, type Choice, type Preview } from '@puckroom/roster';
import { Select } from '@/ui/field';
import { Notice } from '@/ui/notice';
import type { Chosen } from './read-list';

const DOUBTS = {
  sheet: 'More than one sheet has names.',
  columns: 'The list does not say which columns hold the names.',
  order: 'The list does not say whether given or family names come first.',
};

export interface Choosing {
  chosen: Chosen;
  onChange: (chosen: Chosen) => void;
}

/** With no preview, only an encoding that the teacher chose is shown, so that it can be put back. */
export function ListChoices({ preview, chosen, onChange }: Choosing & { preview?: Preview }) {
  const encoding = preview?.encoding ?? chosen.encoding;
  if (!preview && !encoding) return null;

  return (
    <>
      <div className="grid grid-cols-2 gap-3 text-sm sm:grid-cols-3">
        {preview && <Place preview={preview} chosen={chosen} onChange={onChange} />}
        {preview && (
          <Columns preview={preview} onChange={(names) => onChange({ ...chosen, names })} />
        )}
        {encoding && (
          <Select
            label="Encoding"
            hint="Change it if letters look wrong."
            value={encoding}
            onChange={({ target: { value } }) => {
              if (isEncoding(value)) onChange({ ...chosen, encoding: value });
            }}
          >
            {Object.entries(ENCODINGS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        )}
      </div>
      {preview && preview.guessed.length > 0 && (
        <Notice tone="warn">
          {preview.guessed.map((doubt) => DOUBTS[doubt]).join(' ')} Check the names below.
        </Notice>
      )}
    </>
  );
}

function Place({ preview, chosen, onChange }: Choosing & { preview: Preview }) {
  const rowCount = Math.max(ROSTER_LIMITS.headingRows, preview.headerRow);
  return (
    <>
      {preview.sheets.length > 1 && (
        <Select
          label="Sheet"
          value={preview.sheet}
          onChange={({ target }) =>
            onChange({ encoding: chosen.encoding, sheet: Number(target.value) })
          }
        >
          {preview.sheets.map((name, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </Select>
      )}
      <Select
        label="Students start in"
        value={preview.headerRow}
        onChange={({ target }) => onChange({ ...chosen, headerRow: Number(target.value) })}
      >
        {Array.from({ length: rowCount + 1 }, (_, headerRow) => (
          <option key={headerRow} value={headerRow}>
            Row {headerRow + 1}
          </option>
        ))}
      </Select>
    </>
  );
}

interface ColumnsProps {
  preview: Preview;
  onChange: (names: Choice['names']) => void;
}

function Columns({ preview: { columns, names }, onChange }: ColumnsProps) {
  const whole = names && 'full' in names ? names : undefined;
  const split = names && 'given' in names ? names : undefined;
  const first = whole?.full ?? split?.given;
  const order = whole?.order ?? 'given-first';
  const options = columns.map(({ index, label }) => (
    <option key={index} value={index}>
      {label}
    </option>
  ));

  const choose = (column: number, family: number[]) =>
    onChange(family.length > 0 ? { given: column, family } : { full: column, order });

  return (
    <>
      <Select
        label={split ? 'Given names' : 'Names'}
        value={first ?? ''}
        onChange={({ target }) => choose(Number(target.value), split?.family ?? [])}
      >
        {first === undefined && <option value="">Choose a column</option>}
        {options}
      </Select>
      {first !== undefined && columns.length > 1 && (
        <Select
          label="Family names"
          value={split?.family.at(-1) ?? ''}
          onChange={({ target: { value } }) => choose(first, value === '' ? [] : [Number(value)])}
        >
          <option value="">In the same column</option>
          {options}
        </Select>
      )}
      {whole && (
        <Select
          label="Name order"
          value={order}
          onChange={({ target: { value } }) =>
            onChange({ ...whole, order: value === 'family-first' ? value : 'given-first' })
          }
        >
          <option value="given-first">Given name first</option>
          <option value="family-first">Family name first</option>
        </Select>
      )}
    </>
  );
}
