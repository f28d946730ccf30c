// A run as an SVG chart: for each kind of work, the range of our speed over that of its fastest peer.
import { type Summary, showRange } from './kinds.js';

const SERIES = [
  { name: 'WebAssembly', color: '#2563eb' },
  { name: 'native', color: '#ea580c' },
];
const TICKS = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16, 32];
const [WIDTH, TOP, ROW, LEFT, RIGHT] = [1000, 78, 26, 520, 920];

/** The logarithmic scale; a bar beyond it stops at its edge. */
function positionOf(ratio: number): number {
  const [lowest, highest] = [TICKS[0], TICKS[TICKS.length - 1]];
  const share = Math.log(Math.min(Math.max(ratio, lowest), highest) / lowest) / Math.log(highest / lowest);
  return Math.round(LEFT + share * (RIGHT - LEFT));
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}

function bar(range: readonly [number, number], y: number, color: string): string {
  const [start, end] = range.map(positionOf);
  const label = text(end + 8, y + 9, showRange(range), `font-size="10" fill="${color}"`);
  return `<rect x="${start - 4}" y="${y + 1}" width="${end - start + 8}" height="8" rx="4" fill="${color}"/>${label}`;
}

/** The chart of these kinds of work. */
export function chartOf(rows: readonly Summary[]): string {
  const bottom = TOP + ROW * rows.length;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${positionOf(tick)} ${TOP - 6}V${bottom}" stroke="${tick === 1 ? '#111' : '#ddd'}"/>`,
    text(positionOf(tick), TOP - 12, tick < 1 ? `1/${1 / tick}` : `${tick}×`, 'text-anchor="middle" fill="#555"'),
  ]);
  const bars = rows.flatMap(({ group, title, peers, ranges }, i) => [
    rows[i - 1]?.group === group ? '' : text(16, TOP + ROW * i + 10, group, 'font-weight="bold"'),
    text(LEFT - 12, TOP + ROW * i + 10, title.replaceAll('`', ''), 'text-anchor="end"'),
    text(LEFT - 12, TOP + ROW * i + 21, `against ${peers.join('; ')}`, 'text-anchor="end" font-size="10" fill="#666"'),
    ...ranges.flatMap((range, k) => (range ? bar(range, TOP + ROW * i + 11 * k, SERIES[k].color) : [])),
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
