// Searches in few dimensions, against trees that are built in the timed call, as ours is.
import { tensor } from '@normkit/core';
import { Haversine, nearest, within } from '@normkit/distances';
import type { Bench } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';

const K = 10;

async function pointClouds(bench: Bench, count: number): Promise<void> {
  const title = `${count.toLocaleString('en')}×3`;
  const x = tensor(fillRandom(new Float64Array(3 * count), 1), [count, 3]);
  const peer = (expression: string) => ({
    name: 'SciPy cKDTree',
    python: { inputs: { x }, setup: 'from scipy.spatial import cKDTree', expression },
    target: { wasm: 1, native: 1 },
  });
  await bench.contest({
    work: `Every point's ${K} neighbours, ${title}`,
    ours: { run: () => nearest(x, x, { k: K }).distances },
    peers: [peer(`cKDTree(x).query(x, ${K})[0]`)],
  });
  // The ball that holds K of the points, which fill a cube of side 2.
  const radius = Math.cbrt((6 * K) / (Math.PI * count));
  await bench.contest({
    work: `within, about ${K} for every point, ${title}`,
    ours: { run: () => within(x, x, { radius }).map(({ indices }) => indices.length) },
    peers: [peer(`list(map(len, cKDTree(x).query_ball_point(x, ${radius})))`)],
  });
}

async function places(bench: Bench): Promise<void> {
  const [queries, rows] = [500, 20_000].map((count) => {
    const data = fillRandom(new Float64Array(2 * count), count).map((value, at) =>
      at % 2 ? Math.PI * value : Math.asin(value),
    );
    return tensor(data, [count, 2]);
  });
  const metric = Haversine(1);
  await bench.contest({
    work: `Haversine, ${K} neighbours of 500 among 20,000 places`,
    ours: { run: () => nearest(queries, rows, { k: K, metric }).distances },
    peers: [
      {
        name: 'scikit-learn BallTree',
        python: {
          inputs: { queries, rows },
          setup: 'from sklearn.neighbors import BallTree',
          expression: `BallTree(rows, metric='haversine').query(queries, ${K})[0]`,
        },
        target: { wasm: 1.5, native: 1.5 },
      },
    ],
  });
}

/** Times searches of narrow rows. */
export async function run(bench: Bench): Promise<void> {
  await pointClouds(bench, 30_000);
  await places(bench);
  await pointClouds(bench, 1e6);
}
