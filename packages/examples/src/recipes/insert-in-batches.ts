/**
 * Insert rows in batches from an async cursor
 *
 * `forEach` awaits each insert before it reads on, so one batch is in memory at a time, and a slow
 * database holds the cursor back. If an insert fails, the cursor is closed and the error is yours.
 *
 * @group large-data
 * @rank 15
 * @keywords batches of 100, chunk an async iterator, bulk insert, back-pressure, insertMany, ETL
 */
import { streamAsync, windowFixed } from 'foldwise';

async function* cursor(): AsyncGenerator<{ id: number }> {
  for (let id = 1; id <= 250; id++) yield { id }; // or a database cursor, or a Node stream
}

let log = '';

await streamAsync(cursor())
  .gather(windowFixed(100))
  .forEach(async (rows) => {
    log += `insert ${rows.length} from ${rows[0].id}, `;
    await new Promise((resolve) => setTimeout(resolve, 5)); // await table.insertMany(rows)
    log += 'done. ';
  });

console.log(log.trim());
// => 'insert 100 from 1, done. insert 100 from 101, done. insert 50 from 201, done.'
