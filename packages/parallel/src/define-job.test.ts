import { pathToFileURL } from 'node:url';
import { Collector } from '@foldwise/core';
import { collectParallel, defineJob } from '@foldwise/parallel';

const count = Collector.of({ supplier: () => 0, accumulator: (state) => state + 1 });
const definition = { url: __filename, read: () => [], collector: () => count };

describe('defineJob', () => {
  it('takes a path, a URL or its text', () => {
    const url = pathToFileURL(__filename);
    for (const given of [__filename, url, url.href]) {
      expect(defineJob({ ...definition, url: given }).url).toBe(url.href);
    }
  });

  it.each([
    [{ url: undefined }, 'Use import.meta.url, or __filename in CommonJS'],
    [{ url: './job.js' }, 'url must be a file URL or an absolute path, but got "./job.js"'],
    [{ version: 2 }, 'version must be a string, but got 2'],
    [{ read: [] }, 'read must be a function, but got []'],
    [{ collector: count }, 'Put `() =>` before it'],
    [{ collector: async () => count }, 'collector must be synchronous'],
    [{ collect: 1 }, 'one of url, read, collector, but got "collect"'],
  ])('refuses %p', (change, message) => {
    expect(() => defineJob({ ...definition, ...change } as never)).toThrow(message);
  });

  it('gives a job that cannot differ from the one that workers import', async () => {
    const job = defineJob(definition);
    expect(() => Object.assign(job, { read: () => [1] })).toThrow('read only');
    await expect(collectParallel({ ...job }, [])).rejects.toThrow('the result of defineJob');
  });

  it('says so when given the module in place of its job', async () => {
    const module = { default: defineJob(definition) };
    await expect(collectParallel(module as never, [])).rejects.toThrow("module's default export");
  });
});
