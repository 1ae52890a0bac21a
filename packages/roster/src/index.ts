/**
 * Class lists in, names out, in three steps that a dialog can stop between:
 *
 *     const table = readTable(bytesOrPastedText);
 *     const { students, leftOut } = applyChoice(table, proposeChoice(table));
 *
 * Each throws only `RosterError`.
 */
export { RosterError, type Offer, type RosterErrorCode } from './errors';
export { ROSTER_LIMITS } from './limits';
export { applyChoice, type LeftOutRow, type Roster, type Student } from './names/apply-choice';
export type { Choice, NameOrder, Proposal, SplitNames, WholeNames } from './names/choice';
export { proposeChoice } from './names/propose-choice';
export { LEFT_OUT_REASONS, type LeftOutReason } from './names/row-filter';
export { checkFileSize, readTable, type ReadOptions } from './read-table';
export { listColumns, type Column, type Row, type Sheet, type Table } from './table';
export { ENCODINGS, isEncoding, type Encoding } from './text/encodings';
