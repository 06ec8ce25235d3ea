// A thread that keeps one state for several partitions. The caller posts each partition, and the
// thread answers when it has collected it. `undefined` asks for the state.

import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';

/** The caller's side. `state` is the outcome of the thread's task. */
export class Fold {
  /** Settles the latest `add`. */
  private adding: { resolve(): void; reject(error: unknown): void } | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly port: MessagePort,
    private readonly state: Promise<Uint8Array>,
  ) {
    port.on('message', () => this.adding?.resolve());
    state
      .finally(() => port.close())
      .catch((error: unknown) => {
        this.failure = { error };
        this.adding?.reject(error);
      });
  }

  /** Resolves once the thread has collected the packed partition. */
  add(partition: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure.error;
      this.adding = { resolve, reject };
      this.port.postMessage(partition);
    });
  }

  /** The packed state of all that was added. */
  end(): Promise<Uint8Array> {
    this.port.postMessage(undefined);
    return this.state;
  }
}

/** The thread's side. */
export async function* partitionsFrom(port: MessagePort): AsyncIterable<Uint8Array> {
  for (;;) {
    const [partition] = (await once(port, 'message')) as [Uint8Array | undefined];
    if (!partition) return;
    yield partition;
    port.postMessage(undefined);
  }
}
