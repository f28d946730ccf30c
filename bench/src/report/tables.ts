// A run as Markdown tables, with the backends side by side.
import { bandwidthTitle, peakTitle } from '../harness/machine.js';
import {
  type ContestResult,
  type FigureResult,
  type PeerShowing,
  type Result,
  type Run,
  type Showing,
  showTime,
} from '../harness/results.js';

/** The backends that the report compares. */
const BACKENDS = ['wasm', 'native'] as const;

/** Each piece of work of one kind, with its result on each backend. */
export function byWork<Kind extends Result>(
  results: readonly Result[],
  kind: Kind['kind'],
): [string, (Kind | undefined)[]][] {
  const own = results.filter((result): result is Kind => result.kind === kind);
  return [...new Set(own.map(({ work }) => work))].map((work) => [
    work,
    BACKENDS.map((backend) => own.find((result) => result.work === work && result.backend === backend)),
  ]);
}

const rounded = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

/** A Markdown table, or none without rows. The columns after the `labels` hold figures. */
export function table(header: readonly string[], rows: readonly string[][], labels = 1): string[] {
  const rule = header.map((_, i) => (i < labels ? '---' : '--:'));
  return rows.length === 0 ? [] : [[header, rule, ...rows].map(row).join('\n')];
}

const aim = (bound: string, met: boolean): string => (met ? ` (${bound})` : ` (${bound}, **missed**)`);

function timeAndError(showing: Showing | undefined): string[] {
  const error = showing?.error === undefined ? '' : showing.error === 0 ? '0' : showing.error.toExponential(0);
  return [showing ? showTime(showing.nanoseconds) : '', error];
}

function ratioCell(peer: PeerShowing | undefined): string {
  if (!peer) return '';
  const { ratio, target, yardstick } = peer;
  const lost = ratio < 1 && !yardstick ? ' ▼' : '';
  return `${rounded(ratio)}×${lost}${target === undefined ? '' : aim(`≥ ${rounded(target)}`, ratio >= target)}`;
}

/** The share of the machine's limit that our time amounts to. */
function shareCell(contest: ContestResult | undefined, machine: readonly Result[]): string {
  if (!contest?.flops && !contest?.bytes) return '';
  const { flops, bytes = 0, backend, ours } = contest;
  const title = flops ? peakTitle(flops.type) : bandwidthTitle(bytes);
  const limit = machine.find((figure) => figure.work === title && figure.backend === backend);
  if (limit?.kind !== 'figure') return '';
  const share = (flops?.count ?? bytes) / ours.nanoseconds / limit.value;
  return `${Math.round(100 * share)}% of ${flops ? 'peak' : 'bandwidth'}`;
}

function contestRows(work: string, runs: (ContestResult | undefined)[], machine: readonly Result[]): string[][] {
  const names = new Set(runs.flatMap((contest) => contest?.peers.map(({ name }) => name) ?? []));
  const peerCells = (name: string): string[] =>
    runs
      .map((contest) => contest?.peers.find((peer) => peer.name === name))
      .flatMap((peer) => [...timeAndError(peer), ratioCell(peer)]);
  return [
    [`**${work}**`, ...runs.flatMap((contest) => [...timeAndError(contest?.ours), shareCell(contest, machine)])],
    ...Array.from(names, (name) => [name, ...peerCells(name)]),
  ];
}

function figureCell(figure: FigureResult | undefined): string {
  if (!figure) return '';
  const { value, unit, atMost } = figure;
  const bound = atMost === undefined ? '' : aim(`≤ ${rounded(atMost)}`, value <= atMost);
  return `${rounded(value)}${unit === '×' ? '' : ' '}${unit}${bound}`;
}

/** A suite's contests, and then its other figures. */
export function tablesOf(run: Run, suite: string): string {
  const results = run.suites[suite];
  const contests = byWork<ContestResult>(results, 'contest');
  const figures = byWork<FigureResult>(results, 'figure');
  return [
    ...table(
      ['Work, then peers', 'WebAssembly', 'Error', 'Ratio', 'Native', 'Error', 'Ratio'],
      contests.flatMap(([work, runs]) => contestRows(work, runs, run.suites.machine ?? [])),
    ),
    ...table(
      ['Figure', 'WebAssembly', 'Native'],
      figures.map(([work, runs]) => [work, ...runs.map(figureCell)]),
    ),
  ].join('\n\n');
}
