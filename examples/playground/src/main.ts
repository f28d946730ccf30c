import type { Norm } from '@normkit/core';
import { showBall } from './ball-panel.js';
import { showCode } from './code-panel.js';
import { addControls } from './controls.js';
import { RING } from './directions.js';
import { showMatrix } from './matrix-panel.js';
import { measure, onUnitBall, type Vector } from './measure.js';
import { addPoints, showPoints } from './points-panel.js';

// Placed so that the nearest neighbour of A changes with p: B on the axis, C on the diagonal.
const points: Vector[] = [
  [0, 0, 0],
  [-2.8, 0, 0],
  [2.2, 2.1, 0],
  [3.8, 3.6, 0],
  [-3.8, 3.2, 0],
  [3.6, -3.2, 0],
  [-2.2, -3.4, 0],
];
let selected = 0;
let chosen: { metric: Norm<'entrywise'>; code: string; slice: Vector[] };

function showMeasurements(): void {
  const measured = measure(points, chosen.metric);
  showPoints(points, measured, selected, chosen.slice);
  showMatrix(measured, selected);
  showCode(chosen.code, points, measured, selected);
}

addPoints(points, (index, point) => {
  points[index] = point;
  selected = index;
  showMeasurements();
});

addControls((choice, value) => {
  const metric = choice.make(value);
  chosen = { metric, code: choice.code(value), slice: onUnitBall(RING, metric) };
  showBall(metric);
  showMeasurements();
});
