import { collect, Collector, head, toArray } from 'foldwise';
import { resume, saving } from 'foldwise/saved';

/** It has no combiner, and a state that is not plain data. */
const urls = Collector.of({
  supplier: () => new URL('https://example.com/'),
  accumulator: (url, step) => new URL(`${step}/`, url),
  finisher: (url) => url.pathname,
  codec: { encode: (url) => url.href, decode: (href) => new URL(href) },
});

test('it goes on from a text, through the codec and with no combiner', () => {
  const { add, addAll, result, save } = resume('id', urls, collect(['a'], saving('id', urls)));
  add('b');
  const text = save();
  addAll(['c']);
  expect([result(), resume('id', urls, text).result()]).toEqual(['/a/b/c/', '/a/b/']);
});

test.each([undefined, null])('it starts empty from %p', (nothing) => {
  expect(resume('id', toArray(), nothing).result()).toEqual([]);
});

test('an empty text is damage, and no fresh start', () => {
  expect(() => resume('id', toArray(), '')).toThrow('resume: the text is cut short');
});

test('a result is a snapshot', () => {
  const run = resume('id', toArray(), collect([1], saving('id', toArray())));
  const earlier = run.result();
  run.add(2);
  expect([earlier, run.result()]).toEqual([[1], [1, 2]]);
});

test('a run that was done is still done', () => {
  const run = resume('id', head(2), collect([1], saving('id', head(2))));
  expect(run.done).toBe(false);
  run.addAll([2, 3]);
  expect([run.done, resume('id', head(2), run.save()).done]).toEqual([true, true]);
});
