import clsx from 'clsx';
import type { ReactNode } from 'react';

export interface FiguresColumn<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  /** The column that says whose row it is. */
  isName?: boolean;
  className?: string;
}

interface FiguresTableProps<Row> {
  label: string;
  /** `false` leaves a column out. */
  columns: (FiguresColumn<Row> | false)[];
  rows: Row[];
  keyOf: (row: Row) => string;
}

/** A row for each person. With a `Bar` in a column it is a chart that a screen reader can read. */
export function FiguresTable<Row>({ label, rows, keyOf, ...props }: FiguresTableProps<Row>) {
  const columns = props.columns.filter((column) => column !== false);
  return (
    <table
      aria-label={label}
      className="w-full text-left **:[td,th]:px-2 **:[td,th]:py-1.5 **:[td,th]:first:pl-4 **:[td,th]:last:pr-4"
    >
      <thead className="text-sm text-muted">
        <tr>
          {columns.map(({ heading, className }) => (
            <th key={heading} scope="col" className={className}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)} className="border-t border-line">
            {columns.map(({ heading, cell, isName, className }) =>
              isName ? (
                <th key={heading} scope="row" className={clsx('wrap-anywhere', className)}>
                  {cell(row)}
                </th>
              ) : (
                <td key={heading} className={className}>
                  {cell(row)}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
