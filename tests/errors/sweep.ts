import { inspect } from 'node:util';
import { accumulator, defineDistance, distance, Weighted } from '@normkit/core';
import { cdist, isPrepared, nearest } from '@normkit/distances';
import { PASSWORD } from './wrong.js';

/** How many of the argument lists that a function takes are spoiled. */
const MOST_LISTS = 4;

const isRecord = (value) => value?.constructor === Object && !Object.isFrozen(value) && !isPrepared(value);
const isDescriptor = (value) => typeof value?.measure === 'function';
const isForm = (value) => value?.constructor === Object && 'estimate' in value;

/** Calls functions with wrong arguments, and collects what they do amiss. */
export class Sweep {
  faults = [];

  constructor(
    readonly rightArguments,
    readonly wrongValues,
  ) {}

  /** Notes an error that is not normkit's, or that shows the password anywhere, its causes included. */
  judge(error, title) {
    const isOurs = error instanceof Error && error.name === 'NormkitError' && typeof error.code === 'string';
    if (!isOurs) this.faults.push(`${title}: ${error?.stack?.split('\n', 2).join('')}`);
    else if (inspect(error, { depth: 8 }).includes(PASSWORD)) this.faults.push(`${title} shows the password`);
  }

  /** The result of a call, in a list that is empty if it was refused. A lazy result is put to use. */
  async attempt(call, given, title) {
    try {
      const result = await call(...given);
      if (given.includes(result)) return [undefined];
      if (result?.[Symbol.asyncIterator]) for await (const _ of result);
      if (isDescriptor(result)) await this.measureWith(result, title);
      else if (isForm(result))
        await this.measureWith(defineDistance({ name: 'Mine', measure: () => 1, form: result }), title);
      return [result];
    } catch (error) {
      this.judge(error, title);
      // Redis is only asked once the arguments have passed.
      return error?.code === 'REDIS_UNAVAILABLE' ? [undefined] : [];
    }
  }

  /** A descriptor that was made of wrong parts may only show it when it is used. */
  async measureWith(metric, title) {
    const rows = Array.from({ length: 20 }, (_, i) => [i, 1]);
    const uses = [
      () => String(metric),
      () => distance([1, 0], [0, 1], metric),
      () => distance(Uint8Array.of(1, 0), Uint8Array.of(0, 1), metric),
      () => distance(new Set([1, 0]), new Set([2, 1]), metric),
      () => distance([1n, 0n], [0, 1], Weighted(metric, [1, 2])),
      () => accumulator(metric, accumulator(metric).add([1], [2]).toJSON()).value(),
      () => cdist(rows, rows, metric),
      () => nearest(rows, rows, { k: 1, metric }),
    ];
    for (const use of uses) await this.attempt(use, [], `${title}, then ${use}`);
  }

  /** The fields of argument `at`: those that it has, and those that the refusal of an unknown option lists. */
  async fieldsOf(call, make, at) {
    const given = make();
    if (Array.isArray(given[at])) return ['0'];
    if (!isRecord(given[at])) return [];
    const fields = new Set(Object.keys(given[at]));
    try {
      await call(...make().with(at, { ...given[at], unheardOf: 1 }));
    } catch (error) {
      for (const field of /options are: (.*)\.$/.exec(error.message)?.[1].split(', ') ?? []) fields.add(field);
    }
    return [...fields];
  }

  /** Spoils each argument of a list in turn, and each field of one. */
  async spoil(call, make, name) {
    for (const at of make().keys()) {
      for (const field of [undefined, ...(await this.fieldsOf(call, make, at))]) {
        const attempts = Object.entries(this.wrongValues).map(([kind, wrong]) => {
          const given = make();
          if (field === undefined) given[at] = wrong();
          else given[at][field] = wrong();
          return this.attempt(call, given, `${name}, ${kind} as argument ${at}${field ? `.${field}` : ''}`);
        });
        await Promise.all(attempts);
      }
    }
  }

  /** Sweeps a function, and gives the results of the calls that it took. */
  async run(call, name) {
    const taken = [];
    for (const make of this.rightArguments) {
      const outcome = await this.attempt(call, make(), `${name}, given ${String(make).replace(/\s+/g, ' ')}`);
      if (outcome.length > 0) taken.push({ make, result: outcome[0] });
    }
    if (taken.length === 0) this.faults.push(`${name} takes none of the lists in right.ts. Add one for it`);
    for (const { make } of taken.slice(0, MOST_LISTS)) await this.spoil(call, make, name);
    return taken.map(({ result }) => result);
  }
}
