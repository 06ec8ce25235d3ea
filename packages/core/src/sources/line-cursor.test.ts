import { once } from 'node:events';
import * as readline from 'node:readline';
import * as promises from 'node:readline/promises';
import { PassThrough, Readable } from 'node:stream';
import { collectAsync, collectPartitions } from '@foldwise/core';
import { list } from '../../test/collectors.js';
import { settle } from '../../test/sources.js';

const TOO_LATE = 'the readline interface or its input has already closed, so its lines are lost';

describe.each([
  ['node:readline', readline],
  ['node:readline/promises', promises],
])('an interface of %s', (_, { createInterface }) => {
  const linesOf = (text) => createInterface({ input: Readable.from([text]) });

  test('that has closed fails the run', async () => {
    const lines = linesOf('a\n');
    await once(lines, 'close');
    await expect(collectAsync(lines, list)).rejects.toThrow(`collectAsync: ${TOO_LATE}`);
  });

  test('that its owner closed fails a run of several', async () => {
    const lines = createInterface({ input: new PassThrough() });
    lines.close();
    const run = collectPartitions([['a'], lines], list);
    await expect(run).rejects.toThrow(`collectPartitions: ${TOO_LATE}`);
  });

  test('over an input that had ended fails the run', async () => {
    const input = Readable.from(['a\n']).resume();
    await once(input, 'close');
    await expect(collectAsync(createInterface({ input }), list)).rejects.toThrow(TOO_LATE);
  });

  test('over an input that is destroyed midway fails the run', async () => {
    const input = new PassThrough();
    const run = collectAsync(createInterface({ input }), list);
    input.write('a\n');
    await settle();
    input.destroy();
    await expect(run).rejects.toThrow('was destroyed before its end');
  });

  test("passes its input's error on", async () => {
    const [input, error] = [new PassThrough(), new Error('mine')];
    const run = collectAsync(createInterface({ input }), list);
    input.destroy(error);
    await expect(run).rejects.toBe(error);
  });

  test('that has closed still gives the lines that its iterator holds', async () => {
    const lines = linesOf('a\nb\n');
    const iterator = lines[Symbol.asyncIterator]();
    lines[Symbol.asyncIterator] = () => iterator;
    await once(lines, 'close');
    expect(await collectAsync(lines, list)).toEqual(['a', 'b']);
  });

  test('that its owner closes midway ends the run, and leaves no listener on its input', async () => {
    const input = new PassThrough();
    const lines = createInterface({ input });
    const listeners = input.listenerCount('close');
    const run = collectAsync(lines, list);
    input.write('a\n');
    await settle();
    lines.close();
    expect([await run, input.listenerCount('close')]).toEqual([['a'], listeners]);
  });
});
