// What both remote runners promise. Each runs these tests with at least two workers.

import { existsSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { range } from '../../core/test/sources.js';
import { failureOf, scratchFolder, until } from './scratch.js';
import { nested, type Script } from './scripted-job.js';

type Run = (partitions: Script[], options?: object) => Promise<unknown>;

export { range };
export const oneEach = (count: number): Script[] => range(count).map((i) => ({ items: [i] }));
export const using = (use: string) => ({ params: { use } });

/** Shows order, types and signs, and does not mind which realm a value is from. */
export const exactly = (value: unknown) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

export async function expectStopped(pulse: string) {
  await until(async () => {
    const { size } = statSync(pulse);
    await sleep(200);
    return statSync(pulse).size === size;
  });
}

export function testRunnerContract(run: Run) {
  const scratch = scratchFolder();

  describe('results', () => {
    it('merges in the order of the partitions, whichever ends first', async () => {
      const gate = scratch.path();
      const onProgress = ({ done }) => done === 20 && writeFileSync(gate, '');
      const partitions = [{ waitFor: gate, items: ['first'] }, ...oneEach(20)];
      expect(await run(partitions, { onProgress })).toEqual(['first', ...range(20)]);
    });

    it('gives the empty result for no partitions, and for empty ones', async () => {
      expect(await run([])).toEqual([]);
      expect(await run([{}, {}])).toEqual([]);
    });

    it('reads an async source', async () => {
      expect(await run([{ act: 'giveSlowly' }, { items: [3] }])).toEqual([1, 2, 3]);
    });

    it('keeps every kind of plain data in partitions, params and states', async () => {
      const values = [
        ...[undefined, null, NaN, -0, -Infinity, 2n ** 70n, '\ud800', new Date(5), new Date(NaN)],
        ...[new Map([[1, { a: undefined }]]), new Set([2, 1]), Float64Array.of(0.1, -0)],
        JSON.parse('{"__proto__":{"x":1}}'),
      ];
      const result = await run([{ items: values }, {}], { params: { extra: values } });
      expect(exactly(result)).toBe(exactly([...values, ...values, ...values]));
    });

    it('sends a state through its codec', async () => {
      expect(await run(oneEach(12), using('money'))).toEqual([true, 66]);
    });

    it('reports each finished partition once', async () => {
      const reports = [];
      await run(oneEach(30), { onProgress: (progress) => reports.push(progress) });
      expect(reports).toEqual(range(30).map((i) => ({ done: i + 1, total: 30 })));
    });

    it('keeps runs that overlap apart', async () => {
      const results = await Promise.all([run(oneEach(40)), run(oneEach(40), using('money'))]);
      expect(results).toEqual([range(40), [true, 780]]);
    });
  });

  describe('stopping', () => {
    it('stops inside an endless partition', async () => {
      expect(await run([{ items: ['a'] }, { act: 'count' }], using('firstThree'))).toEqual([
        'a',
        0,
        1,
      ]);
    });

    it('cancels the partitions after an early stop, even one that blocks', async () => {
      const pulse = scratch.path();
      const partitions = [{ items: [1, 2] }, { waitFor: pulse, items: [3, 4] }, { pulse }];
      expect(await run(partitions, using('firstThree'))).toEqual([1, 2, 3]);
      await expectStopped(pulse);
    });

    it('drops the error of a partition that cannot matter', async () => {
      const log = scratch.path();
      const partitions: Script[] = [
        { waitFor: log, items: [1, 2, 3] },
        { log, act: 'fail' },
      ];
      expect(await run(partitions, using('firstThree'))).toEqual([1, 2, 3]);
    });

    it('keeps the error of a partition that does matter', async () => {
      const partitions: Script[] = [{ items: [1] }, { act: 'fail' }, { items: [2, 3, 4] }];
      await expect(run(partitions, using('firstThree'))).rejects.toThrow('bad row');
    });

    it('rejects with the reason of an abort, and cancels the rest', async () => {
      const [pulse, log] = [scratch.path(), scratch.path()];
      const controller = new AbortController();
      const partitions = [...range(20).map(() => ({ pulse })), { log }];
      const failure = failureOf(run(partitions, { signal: controller.signal }));
      await until(() => existsSync(pulse));
      controller.abort('enough');
      expect(await failure).toBe('enough');
      await expectStopped(pulse);
      expect(existsSync(log)).toBe(false);
    });

    it('starts nothing for a signal that has aborted', async () => {
      const log = scratch.path();
      expect(await failureOf(run([{ log }], { signal: AbortSignal.abort('no') }))).toBe('no');
      expect(existsSync(log)).toBe(false);
    });

    it('fails with the very error that onProgress throws', async () => {
      const error = new Error('no bar');
      const onProgress = () => {
        throw error;
      };
      expect(await failureOf(run(oneEach(20), { onProgress }))).toBe(error);
    });
  });

  describe('errors', () => {
    it('keeps the message, name, stack, code, cause and partition of a throw in read', async () => {
      const error = await failureOf(run([...oneEach(11), { act: 'fail' }, {}]));
      expect(error).toMatchObject({ name: 'ParseError', message: 'bad row', code: 'E_PARSE' });
      expect(error).toMatchObject({ partition: { act: 'fail' }, partitionIndex: 11 });
      expect(error.stack).toMatch(/failInRead .*scripted-job\.ts/);
      expect(error.cause).toEqual(new RangeError('too far'));
    });

    it('keeps the type of a throw in a callback', async () => {
      const error = await failureOf(run([{ items: ['a'] }, { items: [1] }], using('upperCase')));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch('toUpperCase is not a function');
      expect(error.partitionIndex).toBe(1);
    });

    it('fails with a throw in the combiner', async () => {
      const error = await failureOf(run(oneEach(3), using('badCombiner')));
      expect(error).toMatchObject({ name: 'ParseError', message: 'bad row' });
    });

    it('wraps a throw of something that is no error', async () => {
      const error = await failureOf(run([{ act: 'throwText' }]));
      expect(error).toMatchObject({ message: 'just text', cause: 'just text', partitionIndex: 0 });
    });

    it('cancels the other partitions when one fails', async () => {
      const pulse = scratch.path();
      await expect(run([{ pulse }, { waitFor: pulse, act: 'fail' }])).rejects.toThrow('bad row');
      await expectStopped(pulse);
    });

    it.each([
      ['giveInstance', 'state[1].price cannot travel: it is an instance of Money'],
      ['giveDictionary', 'state[0] cannot travel: it is an object with no prototype'],
      ['giveFunction', 'state[0].get("f") cannot travel: it is a function'],
      ['giveProxy', /state cannot travel: .+ could not be cloned/],
      ['giveNumber', "the result of the job's read must be a sync or async iterable, but got 7"],
    ] as const)('explains %s', async (act, message) => {
      await expect(run([{}, { act }])).rejects.toThrow(message);
    });

    it.each([2500, 9000, 50_000])('explains an item that is nested %i deep', async (depth) => {
      const error = await failureOf(run([{}, { act: 'giveNested', depth }]));
      expect(error).toBeInstanceOf(RangeError);
      expect(error.message).toMatch(
        /^[\w.]+: state cannot travel: it is nested too deeply. The limit is about 1,900 levels. Flat/,
      );
    });

    it('sends an item that is nested 1,500 deep', async () => {
      const result = await run([{}, { act: 'giveNested', depth: 1500 }]);
      expect(JSON.stringify(result)).toBe(JSON.stringify([nested(1500)]));
    });

    it('keeps an error, without a field that is nested too deeply', async () => {
      const error = await failureOf(run([{ act: 'throwNested', depth: 2500 }]));
      expect([error.message, error.line, 'row' in error]).toEqual(['bad row', 3, false]);
    });

    it.each([
      ['exit', 'a worker thread died: worker exited with code: 3'],
      ['crash', 'a worker thread died: bad row'],
    ] as const)(
      'fails on a thread that dies by %s, and runs on afterwards',
      async (act, message) => {
        const error = await failureOf(run([{}, { act }]));
        expect(error).toMatchObject({
          message: expect.stringContaining(message),
          partitionIndex: 1,
        });
        expect(await run(oneEach(4))).toEqual(range(4));
      },
    );

    it.each([
      [[{}], using('sequential'), 'the collector is SEQUENTIAL'],
      [[{}], using('nothing'), "the result of the job's collector must be a collector"],
      [[{ items: [new URL('file:///')] }], {}, 'partitions[1].items[0] cannot travel'],
      [[{}], { params: { test: () => true } }, 'params.test cannot travel: it is a function'],
      [[{}], { params: nested(9000) }, 'params cannot travel: it is nested too deeply'],
      [[{}], { onProgress: 5 }, 'onProgress must be a function, but got 5'],
      [[{}], { signal: {} }, 'signal must be an AbortSignal'],
      [[{}], { parms: 1 }, 'but got "parms"'],
    ])('refuses before any work starts: %#', async (partitions, options, message) => {
      const log = scratch.path();
      await expect(run([{ log }, ...partitions], options)).rejects.toThrow(message);
      expect(existsSync(log)).toBe(false);
    });

    it('says to await partitions that are a promise', async () => {
      await expect(run(Promise.resolve([]) as never)).rejects.toThrow('Await the promise first');
    });
  });
}
