import { find, html } from './dom.js';
import { letterOf, type Measurements, type Vector } from './measure.js';

/** A comment, a string, a keyword or a number; each has a group, in the order of `STYLES`. */
const TOKEN = /(\/\/.*)|('.*?')|\b(import|from|const)\b|(-?\b\d+(?:\.\d+)?|Infinity)/;
const STYLES = ['', 'comment', 'string', 'keyword', 'number'];

const code = find('#code');
const copy = find('#copy');

copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    copy.textContent = 'Copied';
  } catch {
    // Browsers keep the clipboard from pages that are served without TLS from another machine.
    getSelection()?.selectAllChildren(code);
    copy.textContent = 'Selected';
  }
});

const list = (items: readonly unknown[]): string => `[${items.join(', ')}]`;

/** Shows a program that gives what the panels show. `metric` is the descriptor's source. */
export function showCode(metric: string, points: readonly Vector[], measured: Measurements, selected: number): void {
  const neighbour = measured.neighbours[selected];
  const named = metric.match(/\b(?<!')(?:[A-Z]\w+|defineNorm|norm)\b/g)?.filter((name) => name !== 'Infinity') ?? [];
  const text = `import { ${[...named, 'distance', 'normalized'].join(', ')} } from '@normkit/core';
import { cdist, nearest } from '@normkit/distances';

const metric = ${metric};
const points = ${list(points.map(list))};

const onBall = normalized([[1, 0, 0], [1, 1, 0], [1, 1, 1]], metric, { axis: 1 }); // any directions you like
const heatMap = cdist(points, points, metric);
const arrows = nearest(points, points, { k: 2, metric }); // each point itself, and its neighbour

// From ${letterOf(selected)} to its nearest neighbour, ${letterOf(neighbour)}
distance(points[${selected}], points[${neighbour}], metric); // => ${measured.distances[selected][neighbour]}
`;
  const parts = text.split(TOKEN);
  code.replaceChildren(
    ...parts.flatMap((part, i) => (part ? html('span', { className: STYLES[i % STYLES.length] }, part) : [])),
  );
  copy.textContent = 'Copy';
}
