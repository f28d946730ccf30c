import { measure } from 'mitata';

/** An answer in a form to compare: one number, or all of them in row-major order. */
export type Answer = number | ArrayLike<number>;

/** A timed call. It may return a promise. */
export interface Call<Output = unknown> {
  run(): Output;
  /** Turns the output into an answer, untimed. Needed unless the output is one, or a gapless tensor. */
  answer?(output: Awaited<Output>): Answer;
}

/** A call that is ready to take turns, in this process or another. */
export interface Contestant {
  /** The median nanoseconds a call, over a turn of about this many seconds. */
  time(seconds: number): Promise<number>;
  answer(): Promise<ArrayLike<number>>;
  stop?(): void;
}

/** An answer as a list. */
export function listOf(answer: Answer): ArrayLike<number> {
  return typeof answer === 'number' ? [answer] : answer;
}

/** A call in this process, timed by mitata. */
export function localContestant(call: Call): Contestant {
  return {
    async time(seconds) {
      const options = { min_cpu_time: 1e9 * seconds, min_samples: 2, warmup_samples: 1, batch_samples: 512, gc: false };
      return (await measure(call.run, options)).p50;
    },
    async answer() {
      const output = await call.run();
      return listOf(call.answer?.(output) ?? (output as { data?: Answer }).data ?? (output as Answer));
    },
  };
}
