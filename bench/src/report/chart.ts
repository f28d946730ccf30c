// A run as an SVG chart: for each piece of work, our speed over that of its fastest peer.
import type { ContestResult, PeerShowing, Run } from '../harness/results.js';
import { byWork, rounded } from './tables.js';

const SERIES = [
  { name: 'WebAssembly', color: '#2563eb' },
  { name: 'native', color: '#ea580c' },
];
const TICKS = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16, 32];
const [WIDTH, TOP, ROW, LEFT, RIGHT] = [1000, 78, 26, 540, 950];

/** The logarithmic scale; a bar beyond it stops at its edge. */
function positionOf(ratio: number): number {
  const [lowest, highest] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(Math.max(ratio, lowest), highest) / lowest) / Math.log(highest / lowest);
  return Math.round(LEFT + share * (RIGHT - LEFT));
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}

function fastestPeer(contest: ContestResult | undefined): PeerShowing | undefined {
  return contest?.peers.filter(({ yardstick }) => !yardstick).sort((a, b) => a.ratio - b.ratio)[0];
}

function bar(ratio: number, y: number, color: string): string {
  const [start, end] = [positionOf(1), positionOf(ratio)].sort((a, b) => a - b);
  const label = text(end + 4, y + 9, `${rounded(ratio)}×`, `font-size="10" fill="${color}"`);
  return `<rect x="${start}" y="${y}" width="${Math.max(1, end - start)}" height="10" fill="${color}"/>${label}`;
}

/** The chart of these suites' contests. */
export function chartOf(run: Run, suites: readonly string[]): string {
  const rows = suites
    .flatMap((suite) => byWork<ContestResult>(run.suites[suite], 'contest'))
    .map(([work, runs]) => ({ work, peers: runs.map(fastestPeer) }))
    .filter(({ peers }) => peers.some(Boolean));
  const bottom = TOP + ROW * rows.length;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${positionOf(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#111' : '#ddd'}"/>`,
    text(positionOf(tick), TOP - 12, tick < 1 ? `1/${1 / tick}` : `${tick}×`, 'text-anchor="middle" fill="#555"'),
  ]);
  const bars = rows.flatMap(({ work, peers }, i) => [
    text(LEFT - 12, TOP + ROW * i + 10, work, 'text-anchor="end"'),
    text(
      LEFT - 12,
      TOP + ROW * i + 21,
      `against ${[...new Set(peers.flatMap((peer) => peer?.name ?? []))].join('; ')}`,
      'text-anchor="end" font-size="10" fill="#666"',
    ),
    ...peers.flatMap((peer, k) => (peer ? bar(peer.ratio, TOP + ROW * i + 11 * k, SERIES[k].color) : [])),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12">`,
    '<title>The speed of normkit over that of the fastest peer</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      28,
      'Speed over the fastest peer: right of the black line, normkit wins',
      'font-size="16" font-weight="bold"',
    ),
    ...SERIES.map(({ name, color }, k) => text(16 + 130 * k, 50, `■ ${name}`, `fill="${color}"`)),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
