import type { FlowJob, FlowProducer, IRedisClient } from 'bullmq';
import type { Link } from './link.js';

/**
 * Adds flows to the queue. BullMQ does that in a transaction, in which a client calls each script by
 * its hash, and never finds out that Redis has lost it, as after SCRIPT FLUSH. A new connection
 * sends the scripts' text, so adding one flow through it mends every client.
 */
export class FlowSender {
  private readonly producer: FlowProducer;
  private isReloading = false;

  constructor(private readonly link: Link) {
    this.producer = this.producerOn(link.client);
  }

  add(tree: FlowJob): Promise<unknown> {
    return this.link.retry(() =>
      this.producer.add(tree).catch((error: Error) => {
        if (!error.message.startsWith('NOSCRIPT') || this.isReloading) throw error;
        return this.addOnNewConnection(tree);
      }),
    );
  }

  async close(): Promise<void> {
    await this.producer.close().catch(() => {});
  }

  private async addOnNewConnection(tree: FlowJob): Promise<unknown> {
    const client = this.link.client.duplicate();
    // A fault also fails the command, and an error with no listener would be printed.
    client.on('error', () => {});
    const disconnect = (): void => void client.disconnect();
    this.link.closed.addEventListener('abort', disconnect);
    this.isReloading = true;
    try {
      return await this.producerOn(client).add(tree);
    } finally {
      this.isReloading = false;
      this.link.closed.removeEventListener('abort', disconnect);
      disconnect();
    }
  }

  /** The queue has checked the version. A check that met a busy Redis would fail for good. */
  private producerOn(connection: IRedisClient): FlowProducer {
    const { bullmq, queue } = this.link;
    return new bullmq.FlowProducer({ ...queue.opts, connection, skipVersionCheck: true });
  }
}
