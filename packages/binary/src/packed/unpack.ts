import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { showList, sizeOf } from '@normkit/core/toolkit';
import { type Bytes, bytesOf, fieldsOf } from '../bytes.js';
import {
  type AnyElementFields,
  type BlobLayout,
  type FullLayout,
  type Layout,
  resolveLayout,
  type Unpacked,
  type UnpackedBlob,
} from './layout.js';
import { pixmap } from './pixmap.js';
import { decodeReals, realBytes } from './reals.js';
import { color, decodeString, rational } from './scalars.js';
import { decodeSamples, sound } from './sound.js';

function badLength(bytes: Uint8Array, subject: string, needs: string): NormkitError {
  return new NormkitError('BAD_BYTES', `${subject} takes ${needs}, but there are ${bytes.length}. Check the layout.`);
}

function exactly(bytes: Uint8Array, size: number, subject: string): Uint8Array {
  if (bytes.length === size) return bytes;
  throw badLength(bytes, subject, size === 1 ? '1 byte' : `${size} bytes`);
}

function multipleOf(bytes: Uint8Array, size: number, subject: string): Uint8Array {
  if (bytes.length % size === 0) return bytes;
  throw badLength(bytes, subject, `a multiple of ${size} bytes`);
}

const elementBytes = ({ complex, real }: AnyElementFields): number => realBytes(real) * (complex ? 2 : 1);
const elementName = ({ complex, real = 'float64' }: AnyElementFields): string => (complex ? `complex ${real}` : real);

function unpackTensor(
  bytes: Uint8Array,
  shape: readonly number[],
  fields: AnyElementFields,
): Tensor<Float64Array | Float32Array> {
  const subject = `A ${elementName(fields)} ${shape.length === 0 ? 'number' : `array of shape ${showList(shape)}`}`;
  exactly(bytes, sizeOf(shape) * elementBytes(fields), subject);
  return tensor(decodeReals(bytes, fields.real), shape, { complex: fields.complex ?? false });
}

function unpackBoolean(bytes: Uint8Array): boolean {
  const [byte] = exactly(bytes, 1, 'A boolean');
  if (byte <= 1) return byte === 1;
  throw new NormkitError('BAD_BYTES', `A boolean's byte must be 0 or 1, not ${byte}. Check the layout.`);
}

function unpackFull(bytes: Uint8Array, layout: FullLayout | BlobLayout): unknown {
  switch (layout.type) {
    case 'integer':
      return fieldsOf(exactly(bytes, 8, 'An integer')).getBigInt64(0, true);
    case 'rational': {
      const fields = fieldsOf(exactly(bytes, 16, 'A rational'));
      return rational(fields.getBigInt64(0, true), fields.getBigInt64(8, true));
    }
    case 'real':
      return unpackTensor(bytes, [], layout).data[0];
    case 'complex': {
      const [re, im] = unpackTensor(bytes, [], { real: layout.real, complex: true }).data;
      return { re, im };
    }
    case 'string':
      return decodeString(multipleOf(bytes, 2, 'A string'));
    case 'boolean':
      return unpackBoolean(bytes);
    case 'vector': {
      const size = elementBytes(layout);
      const length = layout.length ?? multipleOf(bytes, size, `A ${elementName(layout)} vector`).length / size;
      const vector = unpackTensor(bytes, [length], layout);
      return vector.complex ? vector : vector.data;
    }
    case 'matrix':
      return unpackTensor(bytes, [layout.rows, layout.columns], layout);
    case 'tensor':
      return unpackTensor(bytes, layout.shape, layout);
    case 'color': {
      const [r, g, b, a] = decodeReals(exactly(bytes, 32, 'A colour'), 'float64');
      return color(r, g, b, a);
    }
    case 'pixmap': {
      const { width, height } = layout;
      return pixmap(width, height, exactly(bytes, 4 * width * height, `A pixmap of ${width}×${height}`));
    }
    case 'sound': {
      const { sampleRate, bitDepth, channels } = layout;
      multipleOf(bytes, (channels * bitDepth) / 8, `A ${channels}-channel ${bitDepth}-bit sound`);
      return sound(decodeSamples(bytes, bitDepth), { sampleRate, bitDepth, channels });
    }
    case 'bytes':
      return bytes;
  }
}

/**
 * Reverses `pack`, given what the bytes hold. An array, pixmap or sound shares memory with `bytes` wherever
 * it needs no conversion, so packed data is measured in place.
 *
 * @example
 * unpack(bytes, 'integer'); // a bigint
 * unpack(bytes, { type: 'matrix', rows: 2, columns: 3, real: 'float80' }); // a tensor
 */
export function unpack<const L extends Layout>(bytes: Bytes, layout: L): Unpacked<L>;
/**
 * Reads numbers that may be float32, float16 or bfloat16, which all give float32 data.
 *
 * @example
 * unpack(Buffer.from(base64, 'base64'), { type: 'vector', real: 'float32' }); // a Float32Array
 */
export function unpack<const L extends Layout | BlobLayout>(bytes: Bytes, layout: L): UnpackedBlob<L>;
export function unpack(bytes: Bytes, layout: Layout | BlobLayout): unknown {
  return unpackFull(bytesOf(bytes), resolveLayout(layout));
}
