import { constants } from 'node:buffer';
import { collect, toArray } from 'foldwise';
import { saving } from 'foldwise/saved';

test('a text past the longest string is refused, before more than that is written', () => {
  const page = 'x'.repeat(2 ** 24);
  const pagesThatFit = Math.floor(constants.MAX_STRING_LENGTH / page.length);
  let reads = 0;
  // Written out in full, these would take 16 GB.
  const items = Array.from({ length: 1000 }, () => ({
    get page() {
      if (++reads > 2 * pagesThatFit) throw new Error('too much was written');
      return page;
    },
  }));
  expect(() => collect(items, saving('pages', toArray()))).toThrow(
    /^saving: the text would be longer than the longest string.* Save the items in several parts/,
  );
});
