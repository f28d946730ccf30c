import { find, html } from './dom.js';
import { letterOf, type Measurements } from './measure.js';

const table = find('#matrix');

function cell(distance: number, farthest: number, isNearest: boolean): HTMLElement {
  const shown = distance.toFixed(1);
  const td = html('td', isNearest ? { className: 'nearest', ariaLabel: `${shown}, nearest` } : {}, shown);
  const heat = distance / (farthest || 1);
  const lightness = 0.98 - 0.6 * heat;
  td.style.background = `oklch(${lightness} ${0.01 + 0.15 * heat} ${235 + 30 * heat})`;
  td.style.color = lightness < 0.57 ? 'white' : 'black';
  return td;
}

/** Shows the distances as a heat map, with each row's nearest neighbour marked. */
export function showMatrix({ distances, neighbours }: Measurements, selected: number): void {
  const farthest = Math.max(...distances.flat());
  const heading = (index: number, scope: string): HTMLElement =>
    html('th', { scope, className: scope === 'row' && index === selected ? 'selected' : '' }, letterOf(index));
  table.replaceChildren(
    html('tr', {}, html('th', { ariaLabel: 'From' }), ...distances.map((_, j) => heading(j, 'col'))),
    ...distances.map((row, i) =>
      html('tr', {}, heading(i, 'row'), ...row.map((distance, j) => cell(distance, farthest, j === neighbours[i]))),
    ),
  );
}
