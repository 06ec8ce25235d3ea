import { configure } from '@foldwise/core';
import { freshLibrary, MANY } from '../../test/code-generation.js';
import { count } from '../../test/collectors.js';
import { range } from '../../test/sources.js';

const items = range(MANY);

test('compile: false stops even the attempt to generate code, in every runner', async () => {
  const { accumulate, attempts, collect, collectAsync, collectPartitions, configure } =
    await freshLibrary();
  configure({ compile: false });
  const live = accumulate(count);
  live.addAll(items);
  expect(live.result()).toBe(MANY);
  expect(collect(items, count)).toBe(MANY);
  expect(await collectAsync(items, count)).toBe(MANY);
  expect(await collectPartitions([items, items], count)).toBe(2 * MANY);
  expect(attempts).toEqual([]);
});

test('a setting stands until it is given again', async () => {
  const { attempts, collect, configure } = await freshLibrary();
  configure({ compile: false });
  configure({});
  configure({ compile: undefined });
  collect(items, count);
  expect(attempts).toHaveLength(0);
  configure({ compile: true });
  collect(items, count);
  expect(attempts).toHaveLength(1);
});

test.each([
  [undefined, 'configure: options must be an object, but got undefined'],
  [{ compile: 'false' }, 'configure: compile must be a boolean, but got "false"'],
  [{ compiled: false }, 'configure: an option must be one of compile, but got "compiled"'],
])('refuses %j', (options, message) => {
  expect(() => configure(options)).toThrow(new TypeError(message));
});
