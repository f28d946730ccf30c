// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export { CEILING, FLOOR, FLOOR_32, floorFor } from './range.js';
export { type Room, reserveRoom } from './resident/pool.js';
