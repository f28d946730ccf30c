import { type Distance, defineDistance, type Floats, NormkitError } from '@normkit/core';
import { sumError } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';
import { defineForm } from '../forms/define-form.js';
import type { Embedding } from '../forms/definition.js';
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

/** `Math.hypot` for two numbers up to 1, which is several times slower, and needed only where squares underflow. */
function lengthOf(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-280 ? Math.sqrt(squares) : Math.hypot(a, b);
}

/**
 * The central angle by the textbook formula, which is quicker; -1 where it is not as good: across the antimeridian,
 * where squares underflow, and where the arcsine steepens towards the antipode.
 */
const textbookAngle = (latitude: number, longitude: number, otherLatitude: number, otherLongitude: number): number => {
  const east = longitude / 2 - otherLongitude / 2;
  if (!(Math.abs(east) < 2 && Math.abs(latitude) < 1.57 && Math.abs(otherLatitude) < 1.57)) return -1;
  const north = Math.sin((latitude - otherLatitude) / 2);
  const across = Math.sin(east);
  const haversine = north * north + Math.cos(latitude) * Math.cos(otherLatitude) * across * across;
  return haversine > 1e-280 && haversine < 0.8 ? 2 * Math.asin(Math.sqrt(haversine)) : -1;
};

/** The central angle, from the sine and cosine of its half, each of which is a sum that cannot cancel. */
function centralAngle(latitude: number, longitude: number, otherLatitude: number, otherLongitude: number): number {
  checkLatitude(latitude);
  checkLatitude(otherLatitude);
  // Across the antimeridian, what the subtraction rounds away may be most of the distance.
  const east = longitude / 2 - otherLongitude / 2;
  const rest = sumError(longitude / 2, -otherLongitude / 2);
  const isSlight = Math.abs(rest) < 1e-9;
  const sineOfRest = isSlight ? rest : Math.sin(rest);
  const cosineOfRest = isSlight ? 1 : Math.cos(rest);
  const sineOfEast = Math.sin(east);
  const cosineOfEast = Math.cos(east);
  const sine = sineOfEast * cosineOfRest + cosineOfEast * sineOfRest;
  const cosine = cosineOfEast * cosineOfRest - sineOfEast * sineOfRest;
  const parallel = Math.sqrt(Math.abs(Math.cos(latitude) * Math.cos(otherLatitude)));
  const near = lengthOf(Math.sin((latitude - otherLatitude) / 2), parallel * sine);
  const far = lengthOf(Math.sin((latitude + otherLatitude) / 2), parallel * cosine);
  return 2 * Math.atan2(near, far);
}

/** Places as unit vectors: east, north and up from an origin. Taken from differences, those of a city keep their digits. */
const ON_SPHERE: Embedding = {
  width: 2,
  dimensions: 3,
  around([given, meridian]) {
    const parallel = Math.max(-1.57, Math.min(given, 1.57));
    const [sinParallel, cosParallel] = [Math.sin(parallel), Math.cos(parallel)];
    return (place, image) => {
      const latitude = place[0];
      const east = place[1] / 2 - meridian / 2;
      const rest = sumError(place[1] / 2, -meridian / 2);
      // What the subtraction rounded away counts to first order, and a longitude for which that fails is left alone.
      const circle = Math.abs(latitude) <= Math.PI / 2 && Math.abs(rest) < 1e-10 ? Math.cos(latitude) : NaN;
      const sine = Math.sin(east) + Math.cos(east) * rest;
      const cosine = Math.cos(east) - Math.sin(east) * rest;
      const drop = 2 * circle * sine * sine;
      image[0] = 2 * circle * sine * cosine;
      image[1] = Math.sin(latitude - parallel) + sinParallel * drop;
      image[2] = -2 * Math.sin((latitude - parallel) / 2) ** 2 - cosParallel * drop;
    };
  },
};

/** The great-circle distance on a sphere, in the unit of its `radius`, between `[latitude, longitude]` in radians. */
export function Haversine(radius: number): Distance<'vector'> {
  if (!(Number.isFinite(radius) && radius > 0))
    throw badParameter('Haversine', 'a finite radius > 0', describe(radius));
  const measureFloats = (x: Floats, y: Floats): number => {
    if (x.length !== 2) checkDimension('Haversine', 2, x.length);
    const quick = textbookAngle(x[0], x[1], y[0], y[1]);
    return radius * (quick >= 0 ? quick : centralAngle(x[0], x[1], y[0], y[1]));
  };
  return defineDistance({
    name: 'Haversine',
    module: DISTANCES,
    parameters: [radius],
    domain: 'vector',
    laws: METRIC,
    form: defineForm({
      embedding: ON_SPHERE,
      term: 'squares',
      outcome: 'root',
      // Towards the antipode, the arcsine magnifies the rounding of the chord.
      finish: ({ sum: chord }) => (chord <= 1.98 ? radius * (2 * Math.asin(chord / 2)) : NaN),
      inverse: (distance) => 2 * Math.sin(Math.max(-1, Math.min(distance / radius, Math.PI)) / 2),
    }),
    measure(a, b) {
      checkDimension('Haversine', 2, a.size);
      return measureFloats(Float64Array.of(a.get(0), a.get(1)), Float64Array.of(b.get(0), b.get(1)));
    },
    measureFloats,
  });
}
