// Paints the unit ball, far triangles first, which also suits the balls that are not convex.
import { type Norm, norm, normalized } from '@normkit/core';
import { SPHERE, TRIANGLES } from './directions.js';
import { find } from './dom.js';
import { onArrowKey, oncePerFrame, onDrag } from './gestures.js';
import { onUnitBall, type Vector } from './measure.js';

/** The canvas spans this far from the origin: room for a cube's corner. */
const REACH = 1.85;
const LIGHT = normalized<Vector>([-0.45, 0.7, 0.6]);
/** From facing away from the light to facing it. */
const SHADES = Array.from({ length: 129 }, (_, i) => `hsl(222 72% ${22 + (56 * i) / 128}%)`);
const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const canvas = find<HTMLCanvasElement>('#ball');
const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
let [yaw, pitch] = [-2.2, 0.42];
let surface: Vector[] = [];
let tips: Vector[] = [];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** As the viewer sees it: to the right, up, and towards them. */
function project([x, y, z]: Vector): Vector {
  const away = x * Math.sin(yaw) + y * Math.cos(yaw);
  const [sin, cos] = [Math.sin(pitch), Math.cos(pitch)];
  return [x * Math.cos(yaw) - y * Math.sin(yaw), z * cos + away * sin, z * sin - away * cos];
}

function outwardNormal([a, b, c]: Vector[]): Vector {
  const [u, v] = [b, c].map((end) => [end[0] - a[0], end[1] - a[1], end[2] - a[2]]);
  const normal: Vector = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const scale = Math.sign(dot(normal, a)) / norm(normal);
  return [normal[0] * scale, normal[1] * scale, normal[2] * scale];
}

function trace(corners: readonly Vector[], colour: string, width: number): void {
  pen.beginPath();
  for (const [right, up] of corners) pen.lineTo(right, -up);
  pen.closePath();
  pen.fillStyle = colour;
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
  pen.fill();
}

function paintAxis(axis: number): void {
  const end = project(AXES[axis].map((x) => x * 1.65) as Vector);
  trace([project(tips[axis]), end], '#0f172a', 0.012);
  pen.save();
  pen.translate(end[0] * 1.06, -end[1] * 1.06);
  pen.scale(0.01, 0.01);
  pen.fillText('xyz'[axis], 0, 0);
  pen.restore();
}

function paintSurface(): void {
  const seen = surface.map(project);
  const marks: { corners: Vector[]; depth: number; colour: string; width: number }[] = [];
  for (const indices of TRIANGLES) {
    const corners = indices.map((i) => seen[i]);
    const normal = outwardNormal(corners);
    if (normal[2] <= 0) continue;
    const depth = (corners[0][2] + corners[1][2] + corners[2][2]) / 3;
    const colour = SHADES[Math.round(64 + 64 * dot(normal, LIGHT))];
    // Outlined in its own colour too, or antialiasing leaves seams.
    marks.push({ corners, depth, colour, width: 0.01 });
    // The slice's line floats a little, above the triangles beside it but not above a spike in front.
    const level = indices.filter((i) => surface[i][2] === 0).map((i) => seen[i]);
    if (level.length === 2) marks.push({ corners: level, depth: depth + 0.15, colour: '#fb923c', width: 0.025 });
  }
  for (const { corners, colour, width } of marks.sort((a, b) => a.depth - b.depth)) trace(corners, colour, width);
}

const paint = oncePerFrame(() => {
  const size = Math.round(canvas.clientWidth * devicePixelRatio);
  [canvas.width, canvas.height] = [size, size];
  pen.setTransform(size / 2 / REACH, 0, 0, size / 2 / REACH, size / 2, size / 2);
  Object.assign(pen, { lineJoin: 'bevel', font: 'italic 16px serif', textAlign: 'center', textBaseline: 'middle' });
  const inFront = (axis: number): boolean => project(AXES[axis])[2] > 0;
  for (const axis of AXES.keys()) if (!inFront(axis)) paintAxis(axis);
  paintSurface();
  for (const axis of AXES.keys()) if (inFront(axis)) paintAxis(axis);
});

function turn(right: number, up: number): void {
  yaw += right;
  pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch - up));
  paint();
}

onDrag(canvas, (now, before) => turn((now.clientX - before.clientX) / 120, (before.clientY - now.clientY) / 120));
onArrowKey(canvas, (right, up) => turn(right / 10, up / 10));
addEventListener('resize', paint);

/** Shows the unit ball of `metric`. */
export function showBall(metric: Norm<'entrywise'>): void {
  surface = onUnitBall(SPHERE, metric);
  tips = onUnitBall(AXES, metric);
  paint();
}
