import type { BackendName } from '@normkit/core';

/** One contestant's showing. */
export interface Showing {
  readonly name: string;
  readonly nanoseconds: number;
  /** The largest relative error against the exact answer, where the contest has one. */
  readonly error?: number | undefined;
}

/** A peer's showing, beside ours. */
export interface PeerShowing extends Showing {
  /** Its time over ours: above 1, we are faster. */
  readonly ratio: number;
  /** The least ratio that we aim for. */
  readonly target?: number | undefined;
  /** Whether it does other work, and serves only as a scale. */
  readonly yardstick?: boolean | undefined;
}

/** One piece of work, timed for us and for our peers. */
export interface ContestResult {
  readonly kind: 'contest';
  readonly work: string;
  readonly backend: BackendName;
  readonly ours: Showing;
  readonly peers: readonly PeerShowing[];
  /** The bytes that the work must read, for its share of memory bandwidth. */
  readonly bytes?: number | undefined;
  /** The arithmetic that the work must do, for its share of the peak. */
  readonly flops?: { readonly count: number; readonly type: 'float32' | 'float64' } | undefined;
}

/** A measured quantity, such as memory, with any bound that we aim to stay within. */
export interface FigureResult {
  readonly kind: 'figure';
  readonly work: string;
  readonly backend: BackendName;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number | undefined;
}

/** One entry of a run's JSON. */
export type Result = ContestResult | FigureResult;

/** What the benchmark writes as JSON. */
export interface Run {
  /** The hardware and software, for people. */
  readonly machine: string;
  readonly suites: Record<string, Result[]>;
}

/** A duration with three digits and a fitting unit. */
export function showTime(nanoseconds: number): string {
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${['ns', 'µs', 'ms', 's'][step]}`;
}

const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');
const showError = ({ error }: Showing): string => (error === undefined ? '' : `error ${error.toExponential(0)}`);

/** A result as lines for the terminal. */
export function showResult(result: Result): string {
  if (result.kind === 'figure') {
    const { work, value, unit, atMost } = result;
    const bound = atMost === undefined ? '' : `   target ≤ ${atMost} ${verdict(value <= atMost)}`;
    return `${work}: ${Number(value.toPrecision(3))} ${unit}${bound}`;
  }
  const line = (showing: Showing): string =>
    `  ${showing.name.padEnd(36)}${showTime(showing.nanoseconds).padStart(9)}  ${showError(showing).padEnd(12)}`;
  const peers = result.peers.map((peer) => {
    const { ratio, target } = peer;
    const aim = target === undefined ? '' : `   target ≥ ${Number(target.toPrecision(3))}× ${verdict(ratio >= target)}`;
    return `${line(peer)}${ratio.toFixed(2).padStart(9)}×${aim}`;
  });
  return [result.work, line(result.ours), ...peers].join('\n');
}
