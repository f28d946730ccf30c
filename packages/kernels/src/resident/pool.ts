// Shares memories between long-lived arrays. Each memory reserves gigabytes of address space, so a process can have
// only some thousands.
import { selection } from '../family.js';
import { openMemory, WORKSPACE_BYTES } from './memory.js';

/** Bytes in a memory. They start out with any content, and are taken back when this object is collected. */
export interface Room {
  readonly buffer: ArrayBuffer;
  readonly offset: number;
  /** Whether others have room in the same buffer. No view of such a room may then outlive it. */
  readonly shared: boolean;
  /** Gives the room back at once. */
  release(): void;
}

interface Span {
  start: number;
  end: number;
}

const ARENA_BYTES = 2 ** 26;
const CACHE_LINE = 64;
// Less than this is copied to the workspace about as fast as it is found.
const LEAST_BYTES = 65536;
// This leaves room for the workspace in a 4 GiB memory.
const MOST_BYTES = 4.2e9;

/** The arenas that may have room. A full one is held only by its rooms, and so is collected with them. */
const open = /* @__PURE__ */ new Set<Arena>();
let idle: Arena | undefined;

/** One shared memory. */
class Arena {
  free = ARENA_BYTES;
  /** The free spans, in order and never adjacent. */
  private readonly gaps: Span[] = [{ start: WORKSPACE_BYTES, end: WORKSPACE_BYTES + ARENA_BYTES }];
  private readonly dropped = new FinalizationRegistry<Span>((span) => this.giveBack(span));

  constructor(private readonly buffer: ArrayBuffer) {}

  take(bytes: number): Room | undefined {
    const at = this.gaps.findIndex(({ start, end }) => end - start >= bytes);
    if (at < 0) return undefined;
    const gap = this.gaps[at];
    const span = { start: gap.start, end: gap.start + bytes };
    gap.start = span.end;
    if (gap.start === gap.end) this.gaps.splice(at, 1);
    this.free -= bytes;
    const release = (): void => {
      if (this.dropped.unregister(span)) this.giveBack(span);
    };
    const room = { buffer: this.buffer, offset: span.start, shared: true, release };
    this.dropped.register(room, span, span);
    return room;
  }

  private giveBack({ start, end }: Span): void {
    const { gaps } = this;
    const at = gaps.findLastIndex((gap) => gap.end <= start) + 1;
    const joined = { start, end: gaps[at]?.start === end ? gaps.splice(at, 1)[0].end : end };
    if (gaps[at - 1]?.end === start) gaps[at - 1].end = joined.end;
    else gaps.splice(at, 0, joined);
    this.free += end - start;
    open.add(this);
    if (this.free < ARENA_BYTES) return;
    // One empty arena is kept, so that a loop which takes and releases does not open a memory each time.
    if (idle !== this && idle?.free === ARENA_BYTES) open.delete(idle);
    idle = this;
  }
}

function sharedRoom(bytes: number): Room | undefined {
  for (const arena of open) {
    const room = arena.take(bytes);
    if (room) return room;
    if (arena.free < bytes) open.delete(arena);
  }
  const buffer = openMemory(ARENA_BYTES);
  if (!buffer) return undefined;
  const arena = new Arena(buffer);
  open.add(arena);
  return arena.take(bytes);
}

/** Room in a memory of its own, which lasts as long as any view of it. */
export function ownRoom(bytes: number): Room | undefined {
  const buffer = bytes <= MOST_BYTES ? openMemory(bytes) : undefined;
  return buffer && { buffer, offset: WORKSPACE_BYTES, shared: false, release() {} };
}

/** Room that WebAssembly kernels read without copying; undefined where an ordinary array must do, or does as well. */
export function reserveRoom(bytes: number): Room | undefined {
  if (bytes < LEAST_BYTES || selection.name === 'js') return undefined;
  // A shared memory must learn which rooms were dropped, and workerd can tell only under a recent compatibility date.
  const canShare = bytes <= ARENA_BYTES / 4 && typeof FinalizationRegistry !== 'undefined';
  return canShare ? sharedRoom(CACHE_LINE * Math.ceil(bytes / CACHE_LINE)) : ownRoom(bytes);
}
