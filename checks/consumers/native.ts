import { backend, norm } from '@normkit/core';
import { status } from '@normkit/native';

status.loaded; // => true
backend(); // => 'native'
norm(new Float64Array(10_000).fill(3)); // => 300
