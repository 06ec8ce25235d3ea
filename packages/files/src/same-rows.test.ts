// The same bytes give the same rows, or the same first error, through every reader.

import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { csvSchema, parseCsv, readCsv, splitCsv, streamCsv } from '@foldwise/files';
import { chunksOf } from '../../csv/test/read.js';
import { scratchFolder } from '../../parallel/test/scratch.js';
import { COLUMNS, writtenTable } from '../test/tables.js';

const scratch = scratchFolder();

/** The rows, the bad rows and the last error, in order. */
async function eventsOf(read, skipsBadRows) {
  const events = [];
  const describe = ({ name, line, column, cell, message }) => {
    // Every fault of an input has a line, so any other error is a fault of the reader.
    if (typeof line !== 'number') throw new Error(`An error has no line: ${message}`);
    return { name, line, column, cell, problem: message.replace(/^.*?: .*?: /, '') };
  };
  const onBadRow = skipsBadRows ? (error) => events.push(describe(error)) : undefined;
  try {
    for await (const row of await read({ onBadRow })) events.push(row);
  } catch (error) {
    events.push(describe(error));
  }
  return events;
}

/** What all the readers agree on. */
async function agreedEvents(bytes, schema, { chunkSizes, parts, skipsBadRows = false }) {
  const path = scratch.write(bytes, 'table.csv');
  const readers = [
    (options) => readCsv(path, schema, options),
    (options) => streamCsv([gzipSync(bytes)], schema, options),
    ...chunkSizes.map((size) => (options) => streamCsv(chunksOf(bytes, size), schema, options)),
    ...parts.map(
      (count) =>
        async function* (options) {
          const ranges = JSON.parse(JSON.stringify(await splitCsv(path, schema, count)));
          for (const range of ranges) yield* readCsv(range, schema, options);
        },
    ),
  ];
  const events = await eventsOf((options) => parseCsv(bytes, schema, options), skipsBadRows);
  for (const read of readers) {
    expect(JSON.stringify(await eventsOf(read, skipsBadRows))).toBe(JSON.stringify(events));
  }
  return events;
}

const cuts = fc.record({
  chunkSizes: fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 200 })),
  parts: fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constant(Infinity)),
  skipsBadRows: fc.boolean(),
});

it('gives the table that was written, in any dialect', async () => {
  const property = fc.asyncProperty(writtenTable, cuts, async (table, cuts) => {
    const schema = csvSchema(COLUMNS, table.options);
    expect(await agreedEvents(table.bytes, schema, cuts)).toEqual(table.rows);
    const text = chunksOf(table.text, cuts.chunkSizes[0]);
    expect(await eventsOf(() => streamCsv(text, schema), false)).toEqual(table.rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it('agrees on the rows or the first error of a mutated file', async () => {
  const inserted = fc.oneof(
    fc
      .constantFrom(...'"",;\t\r\n\\ .-1x\0', '\r\n', '\nTotal', '\xff')
      .map((s) => Buffer.from(s, 'latin1')),
    fc.uint8Array({ maxLength: 2 }),
  );
  const mutation = fc.record({
    at: fc.noBias(fc.nat()),
    removed: fc.constantFrom(0, 0, 1, 2, 9, 999),
    inserted,
  });
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });
  const outcomes = new Set();

  const property = fc.asyncProperty(writtenTable, mutations, cuts, async (table, changes, cuts) => {
    const bytes = changes.reduce((bytes, { at, removed, inserted }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + removed)]);
    }, table.bytes);
    const events = await agreedEvents(bytes, csvSchema(COLUMNS, table.options), cuts);
    outcomes.add(events.at(-1)?.problem?.match(/quote|valid|cells|header|not a/)?.[0]);
  });
  await fc.assert(property, { seed: 2, numRuns: 120 });
  expect(outcomes).toEqual(new Set([undefined, 'quote', 'valid', 'cells', 'header', 'not a']));
});

it('gives what csv-parse does, where the quoting is standard', () => {
  const unit = fc.constantFrom(...'a é😀,;"\n\r');
  const quoted = fc.string({ unit }).map((text) => `"${text.replaceAll('"', '""')}"`);
  const cell = fc.oneof(quoted, fc.string({ unit: fc.constantFrom(...'x1é;') }));
  const records = fc.array(fc.tuple(cell, fc.nat(), cell).map((cells) => cells.join(',')));
  const schema = csvSchema({ a: 'text', b: 'text', c: 'text' });
  const property = fc.property(records, fc.constantFrom('\n', '\r\n', '\r'), (body, end) => {
    const text = ['a,b,c', ...body].join(end);
    expect([...parseCsv(text, schema)]).toEqual(parse(text, { columns: true }));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it('agrees across blocks, and past the rows that settle the facts', async () => {
  const lines = Array.from({ length: 12_000 }, (_, i) => `"é\r\n${i}";1.${100 + (i % 900)}`);
  lines[5000] = `"${'long ""\r\n'.repeat(20_000)}";1`;
  lines[9999] = 'settling;0,5';
  lines[11_000] = 'contradicting;0.5';
  const bytes = Buffer.from(['note;amount', ...lines, 'Total;1', ''].join('\r\n'));
  const schema = csvSchema({ note: 'text', amount: 'number' });
  const cuts = { chunkSizes: [1001], parts: [23], skipsBadRows: true };
  const events = await agreedEvents(bytes, schema, cuts);
  expect(events).toHaveLength(12_001);
  expect(events[0]).toEqual({ note: 'é\r\n0', amount: 1100 });
  expect(events.filter(({ line }) => line).map(({ line }) => line)).toEqual([42_000, 43_999]);
});

it('refuses a stray quote at any number of parts', async () => {
  const bytes = Buffer.from('shop,amount,note\na,1,"pipe 5" "\nb,2,x\nc,4,y');
  const cuts = { chunkSizes: [1], parts: [1, 2, 3, Infinity] };
  const events = await agreedEvents(bytes, csvSchema({ amount: 'number' }), cuts);
  expect(events).toMatchObject([{ line: 2, problem: expect.stringContaining('closing quote') }]);
});
