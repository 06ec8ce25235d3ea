import { repeat } from './repeat.js';

const TICK_MS = 100;

export class WatchdogTimeout extends Error {
  constructor(readonly seconds: number) {
    super(`no answer for ${seconds} s`);
  }
}

/**
 * Settles as `work` does, unless no `probe` succeeds for `timeout()` milliseconds: then it rejects
 * with a `WatchdogTimeout`. It counts ticks, not time, so a blocked event loop does not set it off.
 */
export function withWatchdog<R>(
  work: Promise<R>,
  probe: () => Promise<unknown>,
  timeout: () => number,
): Promise<R> {
  const settled = new AbortController();
  let silentFor = 0;
  return new Promise<R>((resolve, reject) => {
    work.then(resolve, reject);
    void repeat(TICK_MS, settled.signal, () => probe().then(() => (silentFor = 0)));
    void repeat(TICK_MS, settled.signal, async () => {
      if (silentFor >= timeout()) reject(new WatchdogTimeout(silentFor / 1000));
      silentFor += TICK_MS;
    });
  }).finally(() => settled.abort());
}
