/**
 * Write events to a slow sink in batches, by size or by time
 *
 * A batch is written when it has three events, or 200 ms after its first. `on` queues the events
 * that come during a write. To shut down with none lost, end the source and await the run: an abort
 * would drop the queue and the open batch.
 *
 * @group large-data
 * @rank 16
 * @keywords EventEmitter, flush after a timeout, maxWait, bufferTime, graceful shutdown, log shipping
 */
import { EventEmitter, on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { streamAsync } from 'foldwise';

const site = new EventEmitter();
const written: string[][] = [];

const writing = streamAsync(on(site, 'visit', { close: ['shutdown'] }))
  .map(([page]) => String(page))
  .batch(3, { maxWait: 200 })
  .forEach(async (pages) => {
    await sleep(20); // await table.insertMany(pages)
    written.push(pages);
  });

for (const page of ['/', '/tea', '/cups', '/cart']) site.emit('visit', page);
while (written.length < 2) await sleep(50); // a quiet spell, in which '/cart' is written alone

site.emit('visit', '/pay');
site.emit('shutdown');
await writing;

console.log(written); // => [['/', '/tea', '/cups'], ['/cart'], ['/pay']]
