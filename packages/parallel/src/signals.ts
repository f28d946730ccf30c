import { setMaxListeners } from 'node:events';

/** Keeps Node from warning of a leak when more than ten listen to `signal`. */
export function allowManyListeners(signal: AbortSignal): void {
  try {
    setMaxListeners(0, signal);
  } catch {
    // Under jsdom the signal is not Node's own, which is refused here and has no limit to lift.
  }
}

/** A controller that also fires when `signal` does, and must be fired in the end to let go of it. */
export function following(signal: AbortSignal | undefined): AbortController {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const forward = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', forward);
  controller.signal.addEventListener('abort', () => signal?.removeEventListener('abort', forward));
  // Every part in hand listens to it.
  allowManyListeners(controller.signal);
  return controller;
}

/** Settles as `promise` does, unless the signal fires first. */
export function untilAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
