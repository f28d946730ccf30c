import { type Distance, defineDistance, NormkitError } from '@normkit/core';
import { sumError } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';
import { DISTANCES, METRIC } from './support/description.js';
import { badParameter, checkDimension } from './support/parameters.js';

// The float32 nearest to π/2 lies just past it.
const POLE = 1.5707963705062866;

function checkLatitude(latitude: number): void {
  if (!(Math.abs(latitude) > POLE)) return;
  throw new NormkitError(
    'BAD_ELEMENT',
    `The latitude ${latitude} at index [0] is past a pole. Haversine takes [latitude, longitude] in radians: multiply degrees by π/180.`,
  );
}

/** The central angle, from the sine and cosine of its half, each of which is a sum that cannot cancel. */
function centralAngle(latitude: number, longitude: number, otherLatitude: number, otherLongitude: number): number {
  checkLatitude(latitude);
  checkLatitude(otherLatitude);
  // Across the antimeridian, what the subtraction rounds away may be most of the distance.
  const east = longitude / 2 - otherLongitude / 2;
  const rest = sumError(longitude / 2, -otherLongitude / 2);
  const sine = Math.sin(east) * Math.cos(rest) + Math.cos(east) * Math.sin(rest);
  const cosine = Math.cos(east) * Math.cos(rest) - Math.sin(east) * Math.sin(rest);
  const parallel = Math.sqrt(Math.abs(Math.cos(latitude) * Math.cos(otherLatitude)));
  const near = Math.hypot(Math.sin((latitude - otherLatitude) / 2), parallel * sine);
  const far = Math.hypot(Math.sin((latitude + otherLatitude) / 2), parallel * cosine);
  return 2 * Math.atan2(near, far);
}

/** The great-circle distance on a sphere, in the unit of its `radius`, between `[latitude, longitude]` in radians. */
export function Haversine(radius: number): Distance<'vector'> {
  if (!(Number.isFinite(radius) && radius > 0))
    throw badParameter('Haversine', 'a finite radius > 0', describe(radius));
  return defineDistance({
    name: 'Haversine',
    module: DISTANCES,
    parameters: [radius],
    domain: 'vector',
    laws: METRIC,
    measure(a, b) {
      checkDimension('Haversine', 2, a.size);
      return radius * centralAngle(a.get(0), a.get(1), b.get(0), b.get(1));
    },
    measureFloats(x, y) {
      checkDimension('Haversine', 2, x.length);
      return radius * centralAngle(x[0], x[1], y[0], y[1]);
    },
  });
}
