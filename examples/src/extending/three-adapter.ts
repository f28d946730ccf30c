// An adapter for the vertex data of three.js. Importing this file registers it, values and types both.

import { registerAdapter, type View } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import { BufferAttribute, type InterleavedBufferAttribute } from 'three';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

declare module '@normkit/core' {
  interface Containers {
    three: {
      value: Attribute;
      result: BufferAttribute;
      copy: BufferAttribute;
      shape: [number, number];
      element: number;
    };
  }
}

/** A row for each vertex. */
function view(attribute: Attribute): View {
  const { array: data, count, itemSize } = attribute;
  const shape = [count, itemSize];
  // These store integers that stand for other numbers, which only three.js's own getters decode.
  if (attribute.normalized || 'isFloat16BufferAttribute' in attribute) {
    const getters = ['getX', 'getY', 'getZ', 'getW'] as const;
    return { layout: 'getter', shape, get: ([vertex, component]) => attribute[getters[component]](vertex) };
  }
  if (attribute instanceof BufferAttribute)
    return { layout: 'strided', shape, data, strides: [itemSize, 1], offset: 0 };
  return { layout: 'strided', shape, data, strides: [attribute.data.stride, 1], offset: attribute.offset };
}

registerAdapter<Attribute>({
  name: 'three.js attribute',
  is: (value) => 'isBufferAttribute' in value || 'isInterleavedBufferAttribute' in value,
  view,
  build(_template, result) {
    // Reading through the core refuses complex numbers, which an attribute cannot hold.
    const x = operandOf(result);
    const reals = new Float64Array(x.size);
    x.read(0, reals);
    // WebGL takes no float64.
    return new BufferAttribute(new Float32Array(reals), result.shape[1] ?? 1);
  },
});
