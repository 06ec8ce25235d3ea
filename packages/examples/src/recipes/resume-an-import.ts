/**
 * Resume a long import after a crash
 *
 * After each batch, the state and the offset go into one file, which a rename puts in place whole.
 * Wherever the program is killed, its next run goes on from the last checkpoint, and takes in each
 * row exactly once. In a database, write the two in one transaction.
 *
 * @group large-data
 * @rank 60
 * @keywords checkpoint, restart, crash recovery, exactly once, atomic write, ETL, persist progress
 */
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { counting, groupingBy, median, teeing } from 'foldwise';
import { resume } from 'foldwise/saved';
import { type Day, days } from './data/weather.js';

const FILE = 'checkpoint.json';
const last = existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : { offset: 0 };

const report = groupingBy(
  (day: Day) => day.city,
  teeing({ days: counting(), high: median((day) => day.high) }),
);
const run = resume('highs/1', report, last.state);

for (let offset = last.offset; offset < days.length;) {
  const batch = days.slice(offset, offset + 700); // or a page from an API or a database
  run.addAll(batch);
  offset += batch.length;
  writeFileSync(`${FILE}.new`, JSON.stringify({ offset, state: run.save() }), { flush: true });
  renameSync(`${FILE}.new`, FILE);
}

console.log(run.result().get('Seattle')); // => { days: 1461, high: 15.6 }
