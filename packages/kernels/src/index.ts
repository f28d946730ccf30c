export { availableBackends, backend, registerNative, setBackend } from './backend.js';
export type { BackendName, NativeKernels } from './family.js';
export type { Floats } from './floats.js';
export { ColumnTotals } from './reductions/column-totals.js';
export type { ReductionKernels } from './reductions/contract.js';
export { columnPowerSums, powerSum, rowPowerSums } from './reductions/index.js';
