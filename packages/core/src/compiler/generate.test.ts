import {
  collect,
  counting,
  filtering,
  groupingBy,
  otherwise,
  partitioningBy,
  routing,
  when,
} from 'foldwise';
import { range } from '../../test/sources.js';

const items = range(2049);

function nested(depth, wrap) {
  return range(depth).reduce((downstream) => wrap(downstream), counting());
}

describe('a collector too large for one program runs on closures', () => {
  test('with 4,000 routes', () => {
    const routes = range(4000).map((i) => [`r${i}`, when((n) => n % 100 === i, counting())]);
    const counts = collect(
      items,
      routing({ ...Object.fromEntries(routes), rest: otherwise(counting()) }),
    );
    expect(counts).toMatchObject({ r0: 21, r48: 21, r49: 20, r100: 0, rest: 0 });
  });

  test('with 2,000 nested filters', () => {
    const deep = nested(2000, (downstream) => filtering((n) => n > 0, downstream));
    expect(collect(items, deep)).toBe(2048);
  });

  test('with a downstream that is shared at each of 14 levels', () => {
    const isAny = () => true;
    const deep = nested(14, (downstream) => groupingBy(isAny, partitioningBy(isAny, downstream)));
    const innermost = range(14).reduce((result) => result.get(true)[0], collect(items, deep));
    expect(innermost).toBe(2049);
  });
});
