import { setTimeout as sleep } from 'node:timers/promises';

/** Does a chore after each `pause`, until `signal` aborts. One that fails waits for its next turn. */
export async function repeat(
  pause: number,
  signal: AbortSignal,
  chore: () => Promise<unknown>,
): Promise<void> {
  while (!signal.aborted) {
    await sleep(pause, undefined, { signal })
      .then(chore)
      .catch(() => {});
  }
}
