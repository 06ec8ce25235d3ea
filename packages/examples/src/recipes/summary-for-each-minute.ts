/**
 * Summarise each minute of an endless log
 *
 * A minute's summary comes out when the first line of the next minute arrives, and only its state is
 * held until then. So the lines must be in time order, and a minute with no lines gives nothing.
 * Leaving the loop closes the log.
 *
 * @group time
 * @rank 30
 * @keywords per minute, tumbling time window, live metrics, tail a log, requests per minute, resample
 */
import { counting, filtering, maxOf, streamAsync, teeing, windowBy } from 'foldwise';

async function* log(): AsyncGenerator<{ time: string; status: number; ms: number }> {
  for (let i = 0; ; i++) {
    const time = new Date(Date.UTC(2024, 0, 1, 9, 0, 2 * i)).toISOString();
    yield { time, status: i % 20 === 0 ? 500 : 200, ms: 40 + i };
  }
}

const minutes = streamAsync(log()).gather(
  windowBy(
    (line) => line.time.slice(0, 16),
    teeing({
      requests: counting(),
      errors: filtering((line) => line.status >= 500, counting()),
      slowest: maxOf((line) => line.ms),
    }),
  ),
);

const shown = [];
for await (const [minute, summary] of minutes) {
  shown.push({ minute, ...summary }); // or send it to a dashboard
  if (shown.length === 2) break;
}
console.log(shown);
// => [
//   { minute: '2024-01-01T09:00', requests: 30, errors: 2, slowest: 69 },
//   { minute: '2024-01-01T09:01', requests: 30, errors: 1, slowest: 99 },
// ]
