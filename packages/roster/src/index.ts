/**
 * Class lists in, names out, in three steps that a dialog can stop between:
 *
 *     const table = readTable(bytesOrPastedText);
 *     const { students, leftOut } = applyChoice(table, proposeChoice(table));
 *
 * Each throws only `RosterError`. `previewTable` takes the last two at once, for a dialog or a command.
 */
export { RosterError, type Offer, type RosterErrorCode } from './errors';
export { ROSTER_LIMITS } from './limits';
export { applyChoice, type LeftOutRow, type Roster, type Student } from './names/apply-choice';
export type { Choice, NameOrder, Proposal, SplitNames, WholeNames } from './names/choice';
export { proposeChoice } from './names/propose-choice';
export { LEFT_OUT_REASONS, type LeftOutReason } from './names/row-filter';
export { checkFileSize, readTable, type ReadOptions } from './read-table';
export { columnLetters, listColumns, type Column, type Row, type Sheet, type Table } from './table';
export { ENCODINGS, isEncoding, type Encoding } from './text/encodings';
export { mergeNames, type Merge } from './merge';
export { isRefusal, orRefusal, previewTable, type Preview, type Refusal } from './preview';
