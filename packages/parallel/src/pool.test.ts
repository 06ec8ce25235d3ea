import { existsSync, writeFileSync } from 'node:fs';
import { collectParallel, createPool } from '@foldwise/parallel';
import { oneEach, range, testRunnerContract } from '../test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../test/scratch.js';
import job, { type Script } from '../test/scripted-job.js';

const scratch = scratchFolder();
const threadIds = (count: number): Script[] => range(count).map(() => ({ act: 'giveThreadId' }));

describe('a pool', () => {
  const pool = createPool({ threads: 2 });
  afterAll(pool.close);
  testRunnerContract((partitions, options) => pool.collect(job, partitions, options));
});

describe('createPool', () => {
  it('uses the same threads for every run', async () => {
    const { collect, close } = createPool({ threads: 1 });
    const ids = [await collect(job, threadIds(3)), await collect(job, threadIds(3))].flat();
    await close();
    expect(new Set(ids).size).toBe(1);
    expect(ids).not.toContain(0);
  });

  it('closes after the runs under way, and refuses new ones', async () => {
    const pool = createPool({ threads: 1 });
    const run = pool.collect(job, oneEach(5));
    const closed = pool.close();
    await expect(pool.collect(job, [])).rejects.toThrow('pool.collect: the pool is closed');
    expect(await run).toEqual(range(5));
    await Promise.all([closed, pool.close()]);
  });

  it('finishes a waiting run when the only thread dies, also after aborts', async () => {
    const pool = createPool({ threads: 1 });
    for (let i = 0; i < 3; i++) {
      await failureOf(
        pool.collect(job, [{ pulse: scratch.path() }], { signal: AbortSignal.timeout(5) }),
      );
    }
    const [log, gate] = [scratch.path(), scratch.path()];
    const dying = failureOf(pool.collect(job, [{ log, waitFor: gate, act: 'exit' }]));
    await until(() => existsSync(log));
    const waiting = pool.collect(job, oneEach(3));
    writeFileSync(gate, '');
    expect((await dying).message).toMatch('a worker thread died');
    expect(await waiting).toEqual(range(3));
    await pool.close();
  });

  it.each([0, 1.5, Infinity, '2', null])('refuses %p threads', async (threads) => {
    const message = 'threads must be an integer from 1';
    expect(() => createPool({ threads } as never)).toThrow(`createPool: ${message}`);
    await expect(collectParallel(job, [], { threads } as never)).rejects.toThrow(message);
  });
});

describe('collectParallel', () => {
  it('runs on as many threads as it is given', async () => {
    const ids = await collectParallel(job, threadIds(9), { threads: 3 });
    expect(new Set(ids as number[]).size).toBe(3);
  });

  it('starts no partition after an early stop', async () => {
    const log = scratch.path();
    const options = { threads: 1, params: { use: 'firstThree' as const } };
    expect(await collectParallel(job, [...oneEach(3), { log }], options)).toEqual([0, 1, 2]);
    expect(existsSync(log)).toBe(false);
  });

  it('needs no options, and no partitions', async () => {
    expect(await collectParallel(job, [])).toEqual([]);
  });
});
