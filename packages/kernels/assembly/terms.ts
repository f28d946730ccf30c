// What is summed over the coordinates of a pair: a class for each row of src/terms.ts, which explains them.
// `of` gives one term per lane. `c` is the coordinate's half period, and `mask` has all but the sign bits.
// A term of x − y alone has `ofGap`, which also measures one vector. Fields are marks that the loops look for.
// The classes are never instantiated: they are type arguments, so that each loop is compiled with its term inside.
import { divergence, Is, number, realPower } from './elementary';

const MASKS: usize = memory.data<i32>([0x7fffffff, -1, 0x7fffffff], 16);

/** The `mask` of a term, to load before a loop. V8 would rebuild the one of `abs` at each use. */
export function magnitudeMask<T>(): v128 {
  return sizeof<T>() === 4 ? v128.load32_splat(MASKS) : v128.load64_splat(MASKS + 4);
}

@unmanaged
export class Squares {
  @inline ofGap<T>(gap: v128, _mask: v128): v128 {
    return v128.mul<T>(gap, gap);
  }
  @inline of<T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return this.ofGap<T>(v128.sub<T>(x, y), mask);
  }
}

@unmanaged
export class Magnitudes {
  @inline ofGap<_T>(gap: v128, mask: v128): v128 {
    return v128.and(gap, mask);
  }
  @inline of<T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return this.ofGap<T>(v128.sub<T>(x, y), mask);
  }
}

@unmanaged
export class Largest extends Magnitudes {
  keepsLargest: bool;
}

@unmanaged
export class Products {
  @inline of<T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    return v128.mul<T>(x, y);
  }
}

@unmanaged
export class Bits {
  countsBytes: bool;
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    return i8x16.popcnt(v128.xor(x, y));
  }
}

@unmanaged
export class Cubes {
  @inline ofGap<T>(gap: v128, mask: v128): v128 {
    return v128.mul<T>(v128.mul<T>(gap, gap), v128.and(gap, mask));
  }
  @inline of<T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return this.ofGap<T>(v128.sub<T>(x, y), mask);
  }
}

// The p of `Powers`, that p rounded to float32, and 2p where that is whole and small enough to beat a logarithm.
const POWER: usize = memory.data(24, 8);

/** Sets the p of `Powers`. */
export function setPower(p: f64): void {
  store<f64>(POWER, p);
  store<f64>(POWER, <f64>(<f32>p), 8);
  store<i32>(POWER, p <= 64 && 2 * p === floor(2 * p) ? <i32>(2 * p) : 0, 16);
}

@unmanaged
export class Powers {
  heavy: bool;
  @inline ofGap<_T>(gap: v128, mask: v128): v128 {
    let base = v128.and(gap, mask);
    const halves = load<i32>(POWER, 16);
    if (!halves) return inline.always(realPower(base, v128.load64_splat(POWER), v128.load64_splat(POWER, 8)));
    let power = halves & 1 ? f64x2.sqrt(base) : number(Is.One);
    for (let bits = halves >> 1; bits; bits >>= 1, base = f64x2.mul(base, base)) {
      if (bits & 1) power = f64x2.mul(power, base);
    }
    return power;
  }
  @inline of<T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return this.ofGap<T>(f64x2.sub(x, y), mask);
  }
}

@unmanaged
export class Sums {
  @inline of<T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return v128.and(v128.add<T>(x, y), mask);
  }
}

@unmanaged
export class Smaller {
  @inline of<T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    return v128.pmin<T>(x, y);
  }
}

/** 1 in both lanes, from the mask, so that it too stays in a register. */
function ones(mask: v128): v128 {
  return i64x2.shl(i64x2.shr_u(mask, 53), 52);
}

@unmanaged
export class Unequal {
  @inline of<_T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return v128.and(f64x2.ne(x, y), ones(mask));
  }
}

@unmanaged
export class Unshared {
  @inline of<_T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return f64x2.add(f64x2.mul(x, f64x2.sub(ones(mask), y)), f64x2.mul(y, f64x2.sub(ones(mask), x)));
  }
}

/** `top / size`, which is 0 for a size of 0, and NaN for one that has overflowed. */
function share(top: v128, size: v128): v128 {
  const zero = f64x2.sub(size, size);
  return v128.or(v128.and(f64x2.div(top, size), f64x2.ne(size, zero)), zero);
}

@unmanaged
export class Ratios {
  @inline of<_T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return inline.always(share(v128.and(f64x2.sub(x, y), mask), f64x2.add(v128.and(x, mask), v128.and(y, mask))));
  }
}

@unmanaged
export class ChiSquares {
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    const gap = f64x2.sub(x, y);
    return f64x2.mul(gap, inline.always(share(gap, f64x2.add(x, y))));
  }
}

@unmanaged
export class Divergences {
  heavy: bool;
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    const zero = f64x2.splat(0);
    // A lane of all ones is a NaN.
    return v128.or(inline.always(divergence(x, y)), v128.andnot(f64x2.eq(y, zero), f64x2.eq(x, zero)));
  }
}

@unmanaged
export class Mixtures {
  heavy: bool;
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    const middle = f64x2.mul(f64x2.add(x, y), number(Is.Half));
    const first = inline.always(divergence(x, middle));
    return f64x2.add(first, inline.always(divergence(y, middle)));
  }
}

@unmanaged
export class WrappedSquares {
  @inline of<_T>(x: v128, y: v128, c: v128, mask: v128): v128 {
    const around = f64x2.add(f64x2.sub(c, v128.and(x, mask)), f64x2.sub(c, v128.and(y, mask)));
    const gap = f64x2.pmin(v128.and(f64x2.sub(x, y), mask), around);
    return f64x2.mul(gap, gap);
  }
}

function neitherIsNaN(x: v128, y: v128): v128 {
  return v128.and(f64x2.eq(x, x), f64x2.eq(y, y));
}

@unmanaged
export class PresentSquares {
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    const gap = f64x2.sub(x, y);
    return v128.and(f64x2.mul(gap, gap), neitherIsNaN(x, y));
  }
}

@unmanaged
export class Missing {
  @inline of<_T>(x: v128, y: v128, _c: v128, mask: v128): v128 {
    return v128.andnot(ones(mask), neitherIsNaN(x, y));
  }
}

@unmanaged
export class RootGaps {
  heavy: bool;
  @inline of<_T>(x: v128, y: v128, _c: v128, _mask: v128): v128 {
    const gap = f64x2.sub(x, y);
    const root = f64x2.sqrt(f64x2.mul(x, y));
    return f64x2.mul(gap, inline.always(share(gap, f64x2.add(f64x2.add(x, y), f64x2.add(root, root)))));
  }
}
