import type { BackendName } from '@normkit/core';
import { measure } from 'mitata';
import { type PythonCall, timePython } from './python.js';
import { type ContestResult, type FigureResult, type PeerShowing, type Result, showResult } from './results.js';

/** An answer in a form to compare: one number, or all of them in row-major order. */
export type Answer = number | ArrayLike<number>;

/** A timed call. It may return a promise. */
export interface Call<Output = unknown> {
  run(): Output;
  /** Turns the output into an answer, untimed. Needed unless the output is one, or a gapless tensor. */
  answer?(output: Awaited<Output>): Answer;
}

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

const ROUNDS = 3;

function listOf(answer: Answer): ArrayLike<number> {
  return typeof answer === 'number' ? [answer] : answer;
}

async function answerOf(call: Call): Promise<ArrayLike<number>> {
  const output = await call.run();
  return listOf(call.answer?.(output) ?? (output as { data?: Answer }).data ?? (output as Answer));
}

function relativeError(answer: ArrayLike<number>, reference: ArrayLike<number>): number {
  let worst = 0;
  for (let i = 0; i < reference.length; i++) {
    if (answer[i] !== reference[i])
      worst = Math.max(worst, Math.abs(answer[i] - reference[i]) / Math.abs(reference[i]));
  }
  return worst;
}

async function median({ run }: Call): Promise<number> {
  const options = { min_cpu_time: 60e6, min_samples: 2, warmup_samples: 1, batch_samples: 512, gc: false };
  const { p50 } = await measure(run, options);
  return p50;
}

/** What a suite reports to. */
export class Bench {
  readonly results: Result[] = [];

  constructor(
    readonly backend: BackendName,
    private readonly filter: string,
  ) {}

  /** Whether the command line asks for this work. A suite may ask before a costly set-up. */
  wants(work: string): boolean {
    return work.includes(this.filter);
  }

  /** Checks that the answers agree, then times each contestant: the best median of three interleaved rounds. */
  async contest({ work, ours, peers, exact, tolerance = 1e-9, bytes, flops }: Contest): Promise<void> {
    if (!this.wants(work)) return;
    const calls = [ours, ...peers.filter((peer) => 'run' in peer)] as Call[];
    const times = new Map<unknown, number>();
    for (let round = 0; round < ROUNDS; round++) {
      for (const call of calls) {
        const best = times.get(call) ?? Infinity;
        // One round is enough for a call that takes long enough to average out noise by itself.
        if (round === 0 || best < 2e8) times.set(call, Math.min(best, await median(call)));
      }
    }
    const ourAnswer = await answerOf(ours);
    const ourTime = times.get(ours) as number;
    const errorOf = (answer: ArrayLike<number>): number | undefined =>
      exact === undefined ? undefined : relativeError(answer, listOf(exact));
    const showings: PeerShowing[] = [];
    for (const peer of peers) {
      const outcome =
        'python' in peer
          ? timePython(peer.python)
          : { nanoseconds: times.get(peer) as number, answer: peer.yardstick ? [] : await answerOf(peer) };
      if (!outcome) continue;
      const { nanoseconds, answer } = outcome;
      const gap = answer.length === ourAnswer.length ? relativeError(answer, ourAnswer) : Infinity;
      if (!peer.yardstick && !(gap <= tolerance)) throw new Error(`${work}: ${peer.name} differs from us by ${gap}`);
      const error = peer.yardstick ? undefined : errorOf(answer);
      showings.push({
        name: peer.name,
        nanoseconds,
        error,
        ratio: nanoseconds / ourTime,
        target: peer.target?.[this.backend],
      });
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
  run(bench: Bench): Promise<void>;
}
