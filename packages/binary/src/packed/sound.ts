import { NormkitError, type Tensor, tensor } from '@normkit/core';
import { allocateArray, checkAttached, walkable } from '@normkit/core/internal';
import { checkOptions, describe } from '@normkit/core/toolkit';
import { bytesOf, concatenate, fieldsOf, tagOf, typedArrayOf } from '../bytes.js';
import { isCount } from '../errors.js';
import { checkIntegers } from './integers.js';

/** What it takes to play a list of samples. */
export interface AudioMetadata {
  /** Frames per second. */
  readonly sampleRate: number;
  readonly bitDepth: 8 | 16 | 24 | 32;
  readonly channels: number;
}

/** Signed samples, in the narrowest array for their bit depth. */
export type Samples = Int8Array | Int16Array | Int32Array;

/** A sound. It is a tensor of shape `[frames, channels]` over its samples. */
export interface Sound extends Tensor<Samples, readonly [frames: number, channels: number], false>, AudioMetadata {
  readonly kind: 'sound';
  /** The same array as `data`: interleaved, and signed at every depth, so that silence is 0. */
  readonly samples: Samples;
}

const TYPES = { 8: Int8Array, 16: Int16Array, 24: Int32Array, 32: Int32Array };

/** Throws `BAD_LAYOUT` unless all three fields are valid. */
export function checkMetadata({ sampleRate, bitDepth, channels }: Partial<AudioMetadata>): void {
  const refuse = (name: string, wanted: string, value: unknown): never => {
    throw new NormkitError('BAD_LAYOUT', `A sound's ${name} must be ${wanted}, not ${describe(value)}.`);
  };
  if (!(Number.isFinite(sampleRate) && (sampleRate as number) > 0))
    refuse('sampleRate', 'a positive number', sampleRate);
  if (typeof bitDepth !== 'number' || !(bitDepth in TYPES)) refuse('bitDepth', '8, 16, 24 or 32', bitDepth);
  if (!isCount(channels) || channels === 0) refuse('channels', 'a positive integer', channels);
}

function samplesOf(list: ArrayLike<number>, bitDepth: AudioMetadata['bitDepth']): Samples {
  if (bitDepth === 8 && tagOf(list) === 'Uint8Array') {
    throw new NormkitError(
      'UNSUPPORTED_VALUE',
      "Samples are signed, so a Uint8Array is ambiguous. Pass an Int8Array, or read WAV's unsigned bytes with unpack.",
    );
  }
  checkAttached(list);
  const type = TYPES[bitDepth];
  const isOwnType = tagOf(list) === type.name;
  const half = 2 ** (bitDepth - 1);
  if (!isOwnType || bitDepth === 24)
    checkIntegers('sample', list, -half, half - 1, `Scale and round it to ${bitDepth} bits`);
  if (isOwnType) return list as Samples;
  const samples = allocateArray<Samples>(type, list.length);
  samples.set(list);
  return samples;
}

/**
 * A sound to pack or measure, from interleaved signed integer samples. An array of the depth's own type
 * (`Int32Array` for 24 bits) is viewed, not copied.
 */
export function sound(samples: ArrayLike<number>, metadata: AudioMetadata): Sound {
  checkOptions(metadata, ['sampleRate', 'bitDepth', 'channels']);
  checkMetadata(metadata ?? {});
  const { sampleRate, bitDepth, channels } = metadata;
  const data = samplesOf(samples, bitDepth);
  if (data.length % channels !== 0) {
    throw new NormkitError(
      'SHAPE_MISMATCH',
      `${data.length} samples do not divide among ${channels} channels. Give every channel a sample in each frame.`,
    );
  }
  const frames = tensor(data, [data.length / channels, channels]);
  return Object.freeze(walkable<Sound>({ ...frames, kind: 'sound', samples: data, sampleRate, bitDepth, channels }));
}

/** A sound's sample rate, bit depth and channel count, which its packed bytes do not hold. */
export function audioMetadata(value: Sound): AudioMetadata {
  if (value?.kind !== 'sound') {
    throw new NormkitError(
      'UNSUPPORTED_VALUE',
      `Expected a sound, not ${describe(value)}. Make one with sound or unpack.`,
    );
  }
  const { sampleRate, bitDepth, channels } = value;
  return { sampleRate, bitDepth, channels };
}

/** A copy of 8-bit samples, signed if they were unsigned and the other way round. */
function flipSigns(bytes: Uint8Array): Uint8Array {
  const flipped = allocateArray(Uint8Array, bytes.length);
  for (let i = 0; i < bytes.length; i++) flipped[i] = bytes[i] ^ 128;
  return flipped;
}

/** The samples as in a WAV file, where those of 8 bits are unsigned around 128. */
export function encodeSound(value: Sound): Uint8Array {
  // Checked again, since samples can be changed after the sound is made.
  const { samples, bitDepth } = sound(value.samples, audioMetadata(value));
  if (bitDepth === 16 || bitDepth === 32) return concatenate([samples]);
  if (bitDepth === 8) return flipSigns(bytesOf(samples));
  const bytes = allocateArray(Uint8Array, 3 * samples.length);
  for (let i = 0; i < samples.length; i++) for (let k = 0; k < 3; k++) bytes[3 * i + k] = samples[i] >> (8 * k);
  return bytes;
}

/** The signed samples in WAV's bytes. */
export function decodeSamples(bytes: Uint8Array, bitDepth: AudioMetadata['bitDepth']): Samples {
  if (bitDepth === 16 || bitDepth === 32) return typedArrayOf(TYPES[bitDepth], bytes, 0, bytes.length) as Samples;
  if (bitDepth === 8) return new Int8Array(flipSigns(bytes).buffer);
  const fields = fieldsOf(bytes);
  const samples = allocateArray(Int32Array, bytes.length / 3);
  for (let i = 0; i < samples.length; i++)
    samples[i] = fields.getUint16(3 * i, true) | (fields.getInt8(3 * i + 2) << 16);
  return samples;
}
