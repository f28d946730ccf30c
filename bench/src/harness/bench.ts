import type { BackendName } from '@normkit/core';
import { type Answer, type Call, type Contestant, listOf, localContestant } from './contestant.js';
import { type PythonCall, pythonContestant } from './python.js';
import { type ContestResult, type FigureResult, type PeerShowing, type Result, showResult } from './results.js';

/** Somebody else's way of doing the work, or our own on other terms. */
export type Peer = (Call | { readonly python: PythonCall }) & {
  readonly name: string;
  /** The least ratio of its time to ours that we aim for, by backend. */
  readonly target?: Partial<Record<BackendName, number>>;
  /** Set where it is a yardstick that does other work, so that its answer is not compared. */
  readonly yardstick?: boolean;
};

/** One piece of work, and who competes at it. */
export interface Contest extends Pick<ContestResult, 'work' | 'bytes' | 'flops'> {
  readonly ours: Call;
  readonly peers: readonly Peer[];
  /** The exact answer, or its first entries, from outside the contestants. */
  readonly exact?: Answer;
  /** How far, relatively, a peer's answer may be from ours; 1e-9 by default. */
  readonly tolerance?: number;
}

// A shared machine's speed drifts, so contestants take many short turns.
const ROUNDS = 20;
const LEAST_ROUNDS = 2;
const SECONDS_A_TURN = 0.02;

function relativeError(answer: ArrayLike<number>, reference: ArrayLike<number>): number {
  let worst = 0;
  for (let i = 0; i < reference.length; i++) {
    if (answer[i] !== reference[i])
      worst = Math.max(worst, Math.abs(answer[i] - reference[i]) / Math.abs(reference[i]));
  }
  return worst;
}

/** Each contestant's best median, in nanoseconds. */
async function takeTurns(contestants: readonly Contestant[]): Promise<number[]> {
  const best = contestants.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, contestant] of contestants.entries()) {
      // A call that takes long averages out noise by itself, and needs fewer turns.
      if (round < LEAST_ROUNDS || round * best[i] < 4e8)
        best[i] = Math.min(best[i], await contestant.time(SECONDS_A_TURN));
    }
  }
  return best;
}

/** What a suite reports to. */
export class Bench {
  readonly results: Result[] = [];

  constructor(
    readonly backend: BackendName,
    readonly filter: string,
  ) {}

  /** Whether the command line asks for this work. A suite may ask before a costly set-up. */
  wants(work: string): boolean {
    return work.includes(this.filter);
  }

  /** Times each contestant, and checks that the answers agree. */
  async contest({ work, ours, peers, exact, tolerance = 1e-9, bytes, flops }: Contest): Promise<void> {
    if (!this.wants(work)) return;
    const entries: [Peer, Contestant][] = [];
    for (const peer of peers) {
      const contestant = 'python' in peer ? await pythonContestant(peer.python) : localContestant(peer);
      if (contestant) entries.push([peer, contestant]);
      else console.log(`${work}: skipped ${peer.name}, which is not installed`);
    }
    const us = localContestant(ours);
    const [ourTime, ...times] = await takeTurns([us, ...entries.map(([, contestant]) => contestant)]);
    for (const [, contestant] of entries) contestant.stop?.();
    const ourAnswer = await us.answer();
    const errorOf = (answer: ArrayLike<number> | undefined): number | undefined =>
      exact === undefined || answer === undefined ? undefined : relativeError(answer, listOf(exact));
    const showings: PeerShowing[] = [];
    for (const [i, [{ name, yardstick, target }, contestant]] of entries.entries()) {
      const answer = yardstick ? undefined : await contestant.answer();
      const gap = answer?.length === ourAnswer.length ? relativeError(answer, ourAnswer) : Infinity;
      if (answer && !(gap <= tolerance)) throw new Error(`${work}: ${name} differs from us by ${gap}`);
      const [nanoseconds, ratio] = [times[i], times[i] / ourTime];
      showings.push({ name, nanoseconds, error: errorOf(answer), ratio, target: target?.[this.backend], yardstick });
    }
    const showing = { name: `normkit (${this.backend})`, nanoseconds: ourTime, error: errorOf(ourAnswer) };
    this.record({ kind: 'contest', work, backend: this.backend, ours: showing, peers: showings, bytes, flops });
  }

  /** Reports a quantity that the suite measured itself. */
  figure(figure: Omit<FigureResult, 'kind' | 'backend'>): void {
    this.record({ kind: 'figure', backend: this.backend, ...figure });
  }

  private record(result: Result): void {
    this.results.push(result);
    console.log(showResult(result));
  }
}

/** What each module in `suites/` exports. */
export interface Suite {
  /** The backends that it runs on; WebAssembly and native by default. */
  readonly backends?: readonly BackendName[];
  /** Whether it is spared the mixed use that comes before any other suite. */
  readonly startsFresh?: boolean;
  run(bench: Bench): Promise<void>;
}
