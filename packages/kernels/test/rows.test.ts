import { onEachBackend } from '../../../tests/support/backends.js';
import { testRowKernels } from './rows-contract.js';

onEachBackend(testRowKernels);
