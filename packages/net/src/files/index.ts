export type { Files, HostFiles, StudentFiles, Transfers } from './files';
export { MEMORY_LIMIT_BYTES, openMemorySink, type OpenSink, type Sink } from './sink';
export { isUnderWay, type Ending, type TransferState } from './transfer';
