import {
  accumulate,
  binning,
  collect,
  counting,
  countingBy,
  filtering,
  greatest,
  groupingBy,
  least,
  summing,
  teeing,
} from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';
import { edited, reordered } from '../test/edit.js';
import { expectIdentical } from '../test/source-of.js';

const report = (
  branches = { total: summing((row) => row.amount), top: greatest(1, (row) => row.amount) },
) => groupingBy((row) => row.key, teeing(branches));
const ROWS = [
  { key: new Date(86_400_000), amount: 0.1 + 0.2 },
  { key: { z: 'é\0', a: 1 }, amount: 1e21 },
];
const text = collect(ROWS, saving('sales/1', report()));

/** Expects both readers to refuse a text, and a merge to go on as if it had never come. */
function expectRefused(bad, cause) {
  expect(() => resume('sales/1', report(), bad)).toThrow(cause);
  const run = accumulate(merging('sales/1', report()));
  run.add(text);
  expect(() => run.add(bad)).toThrow(cause);
  run.add(text);
  expectIdentical(run.result(), collect([...ROWS, ...ROWS], report()));
}

test('a text has five fields, and the checksum that zlib gives', () => {
  const { checksum } = JSON.parse(
    edited('{}', { format: 1, id: 'é', shape: { factory: 'counting' }, state: 2 }),
  );
  expect(collect('ab', saving('é', counting()))).toBe(
    `{"format":1,"id":"é","shape":{"factory":"counting"},"state":2,"checksum":${checksum}}`,
  );
});

test.each([
  ['other spacing', JSON.stringify(JSON.parse(text), null, '\t').replaceAll('\n', '\r\n') + '\n'],
  [
    'another order of keys',
    JSON.stringify(reordered(JSON.parse(text), (names) => names.reverse())),
  ],
  ['other escapes and numerals', text.replaceAll('é', '\\u00e9').replace('86400000', '8.64e7')],
  ['a byte-order mark', `\uFEFF${text}`],
])('a text opens with %s', (_change, rewritten) => {
  expect(rewritten).not.toBe(text);
  expectIdentical(resume('sales/1', report(), rewritten).result(), collect(ROWS, report()));
});

test('a text that is cut short anywhere is refused', () => {
  for (let length = 0; length < text.length; length++) {
    expect(() => resume('sales/1', report(), text.slice(0, length))).toThrow('is cut short');
  }
});

test('a text with any digit changed is refused', () => {
  for (const { 0: digit, index } of text.matchAll(/\d/g)) {
    const changed = text.slice(0, index) + ((digit % 9) + 1) + text.slice(index + 1);
    expect(() => resume('sales/1', report(), changed)).toThrow(/is damaged|has format 2/);
  }
});

test.each(
  [
    [
      collect(ROWS, saving('sales/2', report())),
      'the text has the id "sales/2", and not "sales/1"',
    ],
    ['{"format":2}', 'the text has format 2, which needs a newer release of foldwise'],
    [text.slice(0, -1), 'the text is cut short, or is not JSON'],
    [text.replace('86400000', '86400001'), 'the text is damaged: its checksum does not match'],
    [
      text.replace('"state":', `"state":${'['.repeat(1e5)}${']'.repeat(1e5)},"x":`),
      'the text is damaged',
    ],
    [edited(text, { shape: null }), 'the text has a malformed shape'],
    [edited(text, { state: 5 }), 'the text has a malformed state'],
    ['[1]', 'the text is not a saved summary: it is "[1]"'],
    ['{"total":3}', 'the text is not a saved summary'],
    [JSON.parse(text), /a saved text must be a string, .* give parsed JSON to JSON.stringify/],
    [Buffer.from(text), /but got an instance of Buffer. Read a file as UTF-8/],
  ].map(([bad, cause]) => ({ bad, cause })),
)('a text is refused with $cause', ({ bad, cause }) => expectRefused(bad, cause));

test.each([
  [
    { top: greatest(1), total: summing() },
    /names \["top","total"\] in the text, but \["total","top"\]/,
  ],
  [
    { total: counting(), top: greatest(1) },
    /"total".* is counting in the text, but summing in the collector/,
  ],
  [{ total: summing(), top: least(1) }, /"top".* is least in the text, but greatest/],
  [{ total: summing(), top: greatest(2) }, /has n 2 in the text, but 1/],
])('another shape is refused, with where it differs: %#', (branches, cause) => {
  expectRefused(collect([], saving('sales/1', report(branches))), cause);
});

test('the error for another shape gives the remedy', () => {
  expect(() => resume('sales/1', counting(), text)).toThrow('save it under an id of its own');
});

describe.each(['a\0b', '\ud800', 'x\udfff', '~"\\u0000"\0'])('an id and a name of %j', (name) => {
  const named = teeing({ [name]: counting() });
  const saved = collect([1], saving(name, named));

  test('are written with nothing that jsonb refuses, and open', () => {
    const strings = [];
    JSON.parse(saved, (key, value) => (strings.push(key, value), value));
    expect(strings.filter((each) => /[\0\p{Surrogate}]/u.test(String(each)))).toEqual([]);
    const stored = JSON.stringify(reordered(JSON.parse(saved), (names) => names.reverse()));
    expect(resume(name, named, stored).result()).toEqual({ [name]: 1 });
    const outer = collect([saved], saving('outer', merging(name, named)));
    expect(resume('outer', merging(name, named), outer).result()).toEqual({ [name]: 1 });
  });

  test('open from a text that holds them unquoted', () => {
    const shape = {
      factory: 'teeing',
      settings: { names: [name] },
      parts: [{ factory: 'counting' }],
    };
    expect(resume(name, named, edited(saved, { id: name, shape })).result()).toEqual({ [name]: 1 });
  });

  test('are not taken for their own JSON', () => {
    expect(() => resume(JSON.stringify(name), named, saved)).toThrow('the text has the id');
  });
});

test.each([-2, 2, '~0.5', 4e9, 'x'])('a bin %p that its edges do not have is refused', (k) => {
  const bins = binning(Number, [0, 1], counting());
  const forged = edited(collect([], saving('bins', bins)), { state: [[k, 1]] });
  expect(() => resume('bins', bins, forged)).toThrow('has a malformed state: there is no bin');
});

test('a text opens in any collector of its shape', () => {
  const counts = collect('aba', saving('letters', countingBy()));
  const other = filtering(Boolean, groupingBy(String, counting()));
  expect([...resume('letters', other, counts).result()]).toEqual([
    ['a', 2],
    ['b', 1],
  ]);
});

test.each([saving, merging, resume])('%p checks its arguments', (factory) => {
  const { name } = factory;
  expect(() => factory(counting())).toThrow(`${name}: id must be a string, but got a collector`);
  expect(() => factory('id', counting)).toThrow(`${name}: the second argument must be a collector`);
});
