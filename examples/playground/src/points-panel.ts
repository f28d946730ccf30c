import { find, set, svg } from './dom.js';
import { onArrowKey, onDrag } from './gestures.js';
import { letterOf, type Measurements, type Vector } from './measure.js';

const EDGE = 4.5;
const RADIUS = 0.36;

const plane = find<SVGSVGElement>('#plane');
const reach = find<SVGElement>('#reach');
const arrows: SVGElement[] = [];
const handles: SVGElement[] = [];

/** Inside the plane and on a grid of tenths, which keeps the code short. */
const snap = (coordinate: number): number => Math.round(10 * Math.max(-EDGE, Math.min(EDGE, coordinate))) / 10;

/** Adds a handle for each of `points`. When the user selects or moves one, it calls `place`. */
export function addPoints(points: readonly Vector[], place: (index: number, point: Vector) => void): void {
  for (const index of points.keys()) {
    const handle = svg(
      'g',
      { class: 'point', tabindex: 0, role: 'button' },
      svg('circle', { class: 'grip', r: 0.65 }),
      svg('circle', { class: 'disc', r: RADIUS }),
      svg('text', { transform: 'scale(0.03)' }, letterOf(index)),
    );
    const moveTo = (x: number, y: number): void => place(index, [snap(x), snap(y), 0]);
    handle.addEventListener('focus', () => place(index, points[index]));
    onArrowKey(handle, (right, up) => moveTo(points[index][0] + right / 10, points[index][1] + up / 10));
    onDrag(handle, ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(plane.getScreenCTM()?.inverse());
      moveTo(x, -y);
    });
    handles.push(handle);
    arrows.push(svg('line', { 'marker-end': 'url(#arrow)' }));
  }
  plane.append(...arrows, ...handles);
}

/** Shows the points, an arrow from each to its neighbour, and the unit ball's `slice` grown around the selected one. */
export function showPoints(
  points: readonly Vector[],
  { distances, neighbours }: Measurements,
  selected: number,
  slice: readonly Vector[],
): void {
  for (const [index, [x, y]] of points.entries()) {
    const label = `${letterOf(index)} at ${x}, ${y}; nearest to ${letterOf(neighbours[index])}`;
    set(handles[index], { transform: `translate(${x} ${-y})`, 'aria-label': label });
    const [toX, toY] = points[neighbours[index]];
    // An arrow runs from rim to rim, so discs that touch have none.
    const inset = (RADIUS + 0.05) / Math.hypot(toX - x, toY - y);
    const [dx, dy] = [toX - x, toY - y].map((step) => step * Math.min(inset, 0.5));
    const visibility = inset < 0.5 ? 'visible' : 'hidden';
    set(arrows[index], { x1: x + dx, y1: -y - dy, x2: toX - dx, y2: dy - toY, visibility });
    handles[index].classList.toggle('selected', index === selected);
  }
  const [x, y] = points[selected];
  const radius = distances[selected][neighbours[selected]];
  set(reach, { points: slice.map(([dx, dy]) => `${x + radius * dx},${-y - radius * dy}`).join(' ') });
}
