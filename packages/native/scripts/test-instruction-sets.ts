// Runs the numerical suite on each instruction set of this CPU but the widest, on which `npm test` runs it.
import { instructionSets, numericalSuite, runTests } from './run-tests.js';

const [widest, ...narrower] = await instructionSets();
if (narrower.length === 0) console.log(`This CPU has only ${widest}, which npm test covers.`);
for (const set of narrower) runTests(set, numericalSuite());
