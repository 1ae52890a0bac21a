export { diagnose, explainStop, type Diagnosis, type Finding } from './diagnosis';
export { newPairing, type Pairing } from './direct-probe';
export { runCheck, type CheckResults, type CheckState } from './network-check';
export type { Outcome } from './outcome';
