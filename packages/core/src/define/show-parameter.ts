import { isTensor } from '../read/values/tensor.js';
import { checkHeap } from '../support/allocate.js';
import { isObject } from '../support/probing.js';

/** A parameter of any type, as it stands in its descriptor's label. */
export function showParameter(parameter: unknown): string {
  // An object without a prototype has no way to become a string.
  if (!isTensor(parameter))
    return isObject(parameter) && !('toString' in parameter) ? '[object Object]' : String(parameter);
  checkHeap(parameter.data.length, parameter.data.length, "a descriptor's label");
  return `[${parameter.shape}: ${Array.from(parameter.data)}]`;
}
