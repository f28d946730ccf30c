import { accumulator } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectCode } from '../../../../tests/support/expect.js';
import * as all from '../../dist/index.js';

const reductions = Object.values(all).filter((each) => each.reduction);
const odd = fc.oneof(
  fc.double(),
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(1e308, 5e-324, 1e-160, NaN, Infinity),
);

/** Copies of a state, each with one number replaced, by the name of that field. */
function* damaged(state, change, key = '') {
  if (typeof state === 'number') yield* [change(key)].filter((each) => each !== undefined);
  else
    for (const name of Object.keys(state))
      for (const part of damaged(state[name], change, name)) yield { ...state, [name]: part };
}

describe.each(reductions.map((metric) => [metric.name, metric]))('the state of %s', (name, metric) => {
  it('opens whatever it has seen', () => {
    const element = name === 'BitHamming' ? fc.oneof(fc.nat(255), fc.constant(NaN)) : odd;
    fc.assert(
      fc.property(fc.array(fc.array(fc.tuple(element, element), { maxLength: 3 }), { maxLength: 4 }), (chunks) => {
        const total = accumulator(metric);
        for (const chunk of chunks)
          total.add(
            chunk.map(([x]) => x),
            chunk.map(([, y]) => y),
          );
        expect(accumulator(metric, JSON.parse(JSON.stringify(total))).toJSON().descriptor).toBe(name);
      }),
    );
  });

  it('is refused with any one field damaged', () => {
    const saved = accumulator(metric).add([1, 0, 3], [2, 1, 0]).toJSON();
    const isSigned = ['NegativeDot', 'Dice', 'Tanimoto'].includes(name);
    const impossible = { exponent: 0.5, error: { $number: 'NaN' }, sum: isSigned ? undefined : -500 };
    const states = [...damaged(saved.state, (key) => (key in impossible ? impossible[key] : -5))];
    expect(states.length).toBeGreaterThan(0);
    for (const state of states) expectCode(() => accumulator(metric, { ...saved, state }), 'BAD_STATE');
  });
});
