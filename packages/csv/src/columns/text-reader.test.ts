import fc from 'fast-check';
import { refusalOf, valuesOf } from '../../test/read.js';

describe('text', () => {
  it('is trimmed unless it is quoted, and otherwise stays as it is', () => {
    const cells = [' a ', '" a "', ' "a" ', 'NA', '007', '5" pipe', '"a ""b"""', 'a""b', '"a""b"'];
    const texts = ['a', ' a ', 'a', 'NA', '007', '5" pipe', 'a "b"', 'a""b', 'a"b'];
    expect(valuesOf('text', [...cells, ...cells, ...cells])).toEqual([
      ...texts,
      ...texts,
      ...texts,
    ]);
  });

  it('is null for an empty cell only under text?', () => {
    expect(valuesOf('text', ['', '""', ' '])).toEqual(['', '', '']);
    expect(valuesOf('text?', ['', '""', ' ', '" "'])).toEqual([null, null, null, ' ']);
  });

  it('never takes a cell for another that it has seen, however many there are', () => {
    const unit = fc.constantFrom('a', 'b', '\0', 'é', '😀');
    const alike = fc.sample(fc.string({ unit, maxLength: 30 }), { seed: 1, numRuns: 2000 });
    const oneOff = Array.from({ length: 900 }, (_, i) =>
      'b'.padStart(i % 30, 'a').padEnd(Math.floor(i / 30), 'a'),
    );
    const many = Array.from({ length: 30_000 }, (_, i) => `id${i}`);
    const cells = [alike, oneOff, alike, oneOff, many, alike].flat();
    expect(valuesOf('text', cells).join()).toBe(cells.join());
  });
});

describe('boolean', () => {
  it('reads five pairs, in any case', () => {
    const pairs = ['TRUE', 'false', 't', 'F', 'Yes', 'no', 'y', 'N', '1', '0'];
    expect(valuesOf('boolean', pairs)).toEqual(pairs.map((_, i) => i % 2 === 0));
    for (const cell of ['2', 'on', 'tru']) expect(refusalOf('boolean', [cell]).cell).toBe(cell);
  });
});
