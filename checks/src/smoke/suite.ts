import { availableBackends, type BackendName, backend, setBackend } from '@normkit/kernels';
import { matches } from '../programs/matches.js';
import { CASES } from './cases.js';

/** How the smoke suite went in one runtime. */
export interface SmokeReport {
  /** The backend that a program gets there without asking. */
  readonly initial: BackendName;
  readonly backends: readonly BackendName[];
  readonly casesRun: number;
  readonly failures: readonly string[];
}

/** Runs every case as a program would, and then on each other backend that the runtime has. */
export function runSmokeSuite(): SmokeReport {
  const failures: string[] = [];
  let casesRun = 0;
  const runCases = (): void => {
    for (const [title, compute, expected, tolerance = 1e-14] of CASES) {
      casesRun++;
      try {
        const actual = compute();
        if (!matches(actual, expected, tolerance)) throw new Error(`got ${String(actual).slice(0, 200)}`);
      } catch (error) {
        failures.push(`${title}, on ${backend()}: ${error}`);
      }
    }
  };
  runCases();
  const initial = backend();
  const backends = availableBackends();
  for (const other of backends.filter((name) => name !== initial)) {
    setBackend(other);
    runCases();
  }
  return { initial, backends, casesRun, failures };
}
