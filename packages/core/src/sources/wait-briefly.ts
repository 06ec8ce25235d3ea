type Scheduler = [schedule: (task: () => void) => unknown, cancel: (handle: unknown) => void];

// Taken when the module loads, so that a program's fake timers cannot make a short wait endless.
const scheduler = /* @__PURE__ */ findScheduler();

/** Waits for `work`, but for no longer than the event loop takes to go round once. */
export async function waitBriefly(work: PromiseLike<unknown>): Promise<void> {
  const [schedule, cancel] = scheduler;
  let handle: unknown;
  // The second task comes after any that `work` has scheduled by the time of the first.
  const turn = new Promise<void>((resolve) => {
    handle = schedule(() => (handle = schedule(resolve)));
  });
  try {
    await Promise.race([work, turn]);
  } finally {
    cancel(handle);
  }
}

function findScheduler(): Scheduler {
  const timers = globalThis as Record<string, unknown>;
  const { setImmediate, clearImmediate, setTimeout, clearTimeout } = timers;
  return (setImmediate ? [setImmediate, clearImmediate] : [setTimeout, clearTimeout]) as Scheduler;
}
