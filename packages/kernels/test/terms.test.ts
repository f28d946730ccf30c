import { onEachBackend } from '../../../tests/support/backends.js';
import { testTerms } from './terms-contract.js';

onEachBackend(testTerms);
