import { norm } from '@normkit/core';
import { exactly } from './exactly.js';

exactly<string>()(norm([3, 4]));
exactly<number>()(JSON.parse('5'));
// @ts-expect-error
norm([3, 4]);
