// Node 20 crashes the whole process if a thread is terminated while it `require`s an ES module. So
// a thread sets a flag between loading a job and working on it, and only then is it terminated.

/** Memory that the caller and one task's thread share. */
export type StartFlag = Int32Array;

const [PENDING, STARTED, CANCELLED] = [0, 1, 2];

export function createStartFlag(): StartFlag {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** For the thread: false if the task has been cancelled. */
export function tryStart(flag: StartFlag): boolean {
  return Atomics.compareExchange(flag, 0, PENDING, STARTED) === PENDING;
}

/** For the caller: false if the thread has started to work. */
export function tryCancel(flag: StartFlag): boolean {
  return Atomics.compareExchange(flag, 0, PENDING, CANCELLED) === PENDING;
}
