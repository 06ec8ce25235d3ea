import { repeat } from './repeat.js';

const TICK_MS = 100;

export class Silence extends Error {}

/**
 * Settles as `work` does, unless no `probe` succeeds for `patience()` milliseconds: then it rejects
 * with a `Silence`. It counts ticks, not time, so that a blocked event loop is not taken for one.
 */
export function unlessSilent<R>(
  work: Promise<R>,
  probe: () => Promise<unknown>,
  patience: () => number,
): Promise<R> {
  const settled = new AbortController();
  let silentFor = 0;
  return new Promise<R>((resolve, reject) => {
    work.then(resolve, reject);
    void repeat(TICK_MS, settled.signal, () => probe().then(() => (silentFor = 0)));
    void repeat(TICK_MS, settled.signal, async () => {
      if (silentFor >= patience()) reject(new Silence(`no answer for ${silentFor / 1000} s`));
      silentFor += TICK_MS;
    });
  }).finally(() => settled.abort());
}
