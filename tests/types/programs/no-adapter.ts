import { distance, norm, normalized, Sum } from '@normkit/core';
import * as hosts from './hosts.js';

// With no adapter imported, no host's value compiles, although some are iterable.
// @ts-expect-error
norm(hosts.dense);
// @ts-expect-error
norm(hosts.compressed);
// @ts-expect-error
norm(hosts.big);
// @ts-expect-error
norm(hosts.third);
// @ts-expect-error
norm(hosts.mlMatrix);
// @ts-expect-error
norm(hosts.mlView);
// @ts-expect-error
norm(hosts.doubles);
// @ts-expect-error
norm(hosts.integers);
// @ts-expect-error
norm(hosts.untyped);
// @ts-expect-error
norm(hosts.tfMatrix);
// @ts-expect-error
norm(hosts.tfAnyRank);
// @ts-expect-error
norm([hosts.big]);
// @ts-expect-error
norm(hosts.mlMatrix, Sum, { axis: 0 });
// @ts-expect-error
distance([[3, 4]], hosts.dense);
// @ts-expect-error
normalized(hosts.doubles);
