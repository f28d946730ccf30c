import { onEachBackend } from '../../../tests/support/backends.js';
import { testScalingKernels } from './scaling-contract.js';

onEachBackend(testScalingKernels);
