import { NormkitError } from '@normkit/core';
import { Inflate } from 'fflate';
import { piecesOf } from '../bytes.js';
import { crc32 } from './crc32.js';
import type { Entry } from './directory.js';
import { damaged } from './fields.js';

// A step this small inflates to 8 MB at most, so a member that lies about its size is caught at once.
const STEP = 8192;
// A deflate stream gives output at least every 64 kB, until it has ended.
const LONGEST_SILENCE = 131_072;

/** Throws unless a member's data has the checksum that the directory gives. */
export function checkCrc({ crc }: Entry, actual: number): void {
  if (actual !== crc) throw damaged(`the checksum is ${actual.toString(16)}, not ${crc.toString(16)}`);
}

/** Inflates one member a step at a time, checking its size and checksum as it goes. */
export class MemberInflater {
  private readonly ready: Uint8Array[] = [];
  private readonly stream = new Inflate((chunk) => this.receive(chunk));
  private silence = 0;
  private produced = 0;
  private crc = 0;

  constructor(private readonly entry: Entry) {}

  /** Takes the next stored bytes, and gives what they inflate to. As in Python, the stream need not mark its end. */
  *push(stored: Uint8Array): Generator<Uint8Array> {
    const { size } = this.entry;
    for (const step of piecesOf(stored, STEP)) {
      if (this.produced === size) return;
      this.silence += step.length;
      if (this.silence > LONGEST_SILENCE) throw damaged(`it ends short of the ${size} bytes announced`);
      try {
        this.stream.push(step);
      } catch (error) {
        throw error instanceof NormkitError ? error : damaged(`it does not inflate (${(error as Error).message})`);
      }
      yield* this.ready.splice(0);
    }
  }

  /** Throws unless the whole member has come, and is intact. */
  finish(): void {
    const { size } = this.entry;
    if (this.produced !== size) throw damaged(`it inflates to ${this.produced} bytes, not the ${size} announced`);
    checkCrc(this.entry, this.crc);
  }

  private receive(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.silence = 0;
    this.produced += chunk.length;
    if (this.produced > this.entry.size) throw damaged(`it inflates past the ${this.entry.size} bytes announced`);
    this.crc = crc32(chunk, this.crc);
    this.ready.push(chunk);
  }
}
