import { onEachBackend } from '../../../tests/support/backends.js';
import { testPairKernels } from './pairs-contract.js';

onEachBackend(testPairKernels);
