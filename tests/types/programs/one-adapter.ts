import '@normkit/adapter-ml-matrix';
import { distance, norm } from '@normkit/core';
import * as hosts from './hosts.js';

// An adapter admits its own library and no other.
norm(hosts.mlMatrix);
// @ts-expect-error
distance(hosts.mlMatrix, hosts.dense);
// @ts-expect-error
norm(hosts.doubles);
// @ts-expect-error
norm(hosts.tfMatrix);
