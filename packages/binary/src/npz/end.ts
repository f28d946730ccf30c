// Finds an archive's directory from the end of the file, so that of several archives in a row the last counts.
import { NormkitError } from '@normkit/core';
import { type ByteSource, fieldsOf } from '../bytes.js';
import { diagnose } from '../npy/header.js';
import { damaged, recordAt, uint64 } from './fields.js';
import { END, END_64, ENTRY, LOCATOR_64 } from './records.js';

/** Where a directory lies. */
export interface DirectoryPlace {
  readonly start: number;
  readonly size: number;
  /** The position of the record that follows it. */
  readonly end: number;
  /** The number of entries that it is said to have. */
  readonly count: number;
  /** What to add to every offset, for bytes that were put in front of the archive. */
  readonly shift: number;
}

const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const END_64_BYTES = 56;
// As far back as Python looks, for a comment or other bytes after the last record.
const LONGEST_TAIL = 65_536;

function placeOf(
  source: ByteSource,
  end: number,
  count: number,
  size: number,
  offset: number,
): DirectoryPlace | undefined {
  const start = [end - size, offset].find((at) => size === 0 || recordAt(source, at, 46, ENTRY));
  return start === undefined ? undefined : { start, size, end, count, shift: start - offset };
}

/** The directory that the last record, at `end`, leads to, if there is one. */
function followEnd(source: ByteSource, end: number): DirectoryPlace | undefined {
  const locator = recordAt(source, end - LOCATOR_BYTES, LOCATOR_BYTES, LOCATOR_64);
  for (const at of locator ? [end - LOCATOR_BYTES - END_64_BYTES, uint64(locator, 8)] : []) {
    const wide = recordAt(source, at, END_64_BYTES, END_64);
    if (wide) return placeOf(source, at, uint64(wide, 32), uint64(wide, 40), uint64(wide, 48));
  }
  const fields = fieldsOf(source.read(end, END_BYTES));
  return placeOf(source, end, fields.getUint16(10, true), fields.getUint32(12, true), fields.getUint32(16, true));
}

function noDirectory(source: ByteSource): NormkitError {
  const head = source.read(0, 12);
  if (head.length > 0 && (head[0] !== 0x50 || (head[1] ?? 0x4b) !== 0x4b)) {
    return new NormkitError('BAD_FORMAT', `This is not a .npz file. ${diagnose(head)}`);
  }
  return new NormkitError(
    'TRUNCATED',
    `The archive is cut short: its ${source.size} bytes end without a directory. Copy or save it again.`,
  );
}

/** The place of the directory. */
export function locateDirectory(source: ByteSource): DirectoryPlace {
  const start = Math.max(0, source.size - END_BYTES - LONGEST_TAIL);
  const tail = fieldsOf(source.read(start, source.size - start));
  for (let at = tail.byteLength - END_BYTES; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END) continue;
    const place = followEnd(source, start + at);
    if (place) return place;
    // The signature may be chance bytes of a comment. Otherwise, going on could find an earlier archive instead.
    const isRecord = at + END_BYTES + tail.getUint16(at + 20, true) <= tail.byteLength;
    if (isRecord) throw damaged('its directory is not where it is said to be');
  }
  throw noDirectory(source);
}
