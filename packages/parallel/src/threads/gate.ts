// Node 20 crashes the whole process if a thread is terminated while it `require`s an ES module. So
// a thread passes a gate between loading a job and working on it, and only then is it terminated.

/** Memory that the caller and one task's thread share. */
export type Gate = Int32Array;

const [OPEN, PASSED, SHUT] = [0, 1, 2];

export function openGate(): Gate {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** For the thread: whether the task is still wanted. */
export function pass(gate: Gate): boolean {
  return Atomics.compareExchange(gate, 0, OPEN, PASSED) === OPEN;
}

/** For the caller: whether that was in time to keep the thread from working. */
export function shut(gate: Gate): boolean {
  return Atomics.compareExchange(gate, 0, OPEN, SHUT) === OPEN;
}
