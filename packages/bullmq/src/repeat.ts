import { setTimeout as sleep } from 'node:timers/promises';

/** Calls `action` after each `pause`, until `signal` aborts. Its errors are ignored. */
export async function repeat(
  pause: number,
  signal: AbortSignal,
  action: () => Promise<unknown>,
): Promise<void> {
  while (!signal.aborted) {
    await sleep(pause, undefined, { signal })
      .then(action)
      .catch(() => {});
  }
}
