import { NormkitError } from '@normkit/core';
import { Inflate } from 'fflate';
import { concatenate, piecesOf } from '../bytes.js';
import type { Limits } from '../limits.js';
import { dataOffsetOf, parseHeader } from '../npy/header.js';
import { crc32 } from './crc32.js';
import { damaged } from './directory.js';
import { checkCrc, type Member } from './members.js';

// A step this small inflates to 8 MB at most, so a member that lies about its size is caught at once.
const STEP = 8192;
// A deflate stream gives output at least every 64 kB, until it has ended.
const LONGEST_SILENCE = 131_072;

/** Inflates one member a step at a time, checking its header first, and its size and checksum as it goes. */
export class MemberInflater {
  private readonly ready: Uint8Array[] = [];
  private readonly stream = new Inflate((chunk) => this.receive(chunk));
  private headerChecked = false;
  private headerBytes = 12;
  private consumed = 0;
  private silence = 0;
  private produced = 0;
  private crc = 0;

  constructor(
    private readonly member: Member,
    private readonly limits: Limits | undefined,
  ) {}

  /** Takes the next stored bytes, and gives what they inflate to. Nothing comes before the header is known good. */
  *push(stored: Uint8Array): Generator<Uint8Array> {
    for (const step of piecesOf(stored, STEP)) {
      this.consumed += step.length;
      this.silence += step.length;
      if (this.silence > LONGEST_SILENCE) throw damaged(`it ends short of the ${this.member.size} bytes announced`);
      try {
        this.stream.push(step, this.consumed === this.member.storedSize);
      } catch (error) {
        throw error instanceof NormkitError ? error : damaged(`it does not inflate (${(error as Error).message})`);
      }
      if (this.headerChecked || this.checkHeader()) yield* this.ready.splice(0);
    }
  }

  /** Throws unless the whole member has come, and is intact. */
  finish(): void {
    const { size } = this.member;
    if (this.produced !== size) throw damaged(`it inflates to ${this.produced} bytes, not the ${size} announced`);
    checkCrc(this.member, this.crc);
  }

  private receive(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.silence = 0;
    this.produced += chunk.length;
    if (this.produced > this.member.size) throw damaged(`it inflates past the ${this.member.size} bytes announced`);
    this.crc = crc32(chunk, this.crc);
    this.ready.push(chunk);
  }

  private checkHeader(): boolean {
    const { size } = this.member;
    if (this.produced < Math.min(this.headerBytes, size)) return false;
    const head = concatenate(this.ready);
    this.headerBytes = dataOffsetOf(head, size, this.limits);
    if (head.length < this.headerBytes) return false;
    const { dataOffset, dataBytes } = parseHeader(head, size, this.limits);
    if (dataOffset + dataBytes < size)
      throw damaged(`it takes ${dataOffset + dataBytes} bytes, not the ${size} announced`);
    this.headerChecked = true;
    return true;
  }
}
