export type { MatrixKernels, MatrixLoops } from './matrix/contract.js';
export { matrixWorkspace } from './matrix/index.js';
export type { Workspace } from './matrix/workspace.js';
