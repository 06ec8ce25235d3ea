import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { checkSamples, type Fault } from '../site/samples/check.js';
import { printingClaims } from '../site/samples/claims.js';
import { findSamples, samplesOfPage, samplesOfSource } from '../site/samples/find.js';

const block = (code: string, info = 'ts') => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const example = (code: string) => `/**\n * Text.\n *\n * @example\n * ${code}\n */\nlet a;`;

const RIGHT = {
  'a value': block('[1 + 1]; // => [2]'),
  'a value laid out over lines': block(
    "new Map([['a', { b: 1n }]]);\n// => Map {\n//   'a' => { b: 1n },\n// }\n// A remark.",
  ),
  'printed text': block("console.log('one\\n  two', 3);\n// => one\n//      two 3"),
  'a line for each turn of a loop': block(
    'for (const n of [1, 2]) console.log(n);\n// => 1\n//    2',
  ),
  'a declared value': block('const a = 2 * 3; // => 6'),
  'an error': block(
    '(1).toFixed(-1);\n// throws RangeError: toFixed() digits argument must be\n//   between 0 and 100',
  ),
  'a continued block': block('const a = 1;') + block('a + 1; // => 2', 'ts continued'),
  'a named file':
    block('export const a = 1;', 'ts [a.ts]') + block("import { a } from './a.js';\na; // => 1"),
  'a file in a folder':
    block('export const a = 1;', 'ts [in/a.ts]') +
    block("import { a } from './in/a.js';\na; // => 1"),
  'the data set': block("import { days } from './data/weather.js';\ndays.length; // => 2922"),
  'a React component': block(
    "import { renderToString } from 'react-dom/server';\n" +
      "const Sum = () => <b>{1 + 1}</b>;\nrenderToString(<Sum />); // => '<b>2</b>'",
    'tsx',
  ),
};

const WRONG: Record<string, [markdown: string, message: RegExp]> = {
  'a wrong value': [block('1 + 1; // => 3'), /shows: 3\ngives: 2/],
  'a wrong printed value': [block('console.log([1, 2]); // => [2, 1]'), /gives: \[1, 2\]/],
  'a number shown for a string': [block('String(1); // => 1'), /gives: '1'/],
  'spaces that differ in a string': [block("['a b']; // => ['ab']"), /gives: \['a b'\]/],
  'a value cut short': [block('[1, 2]; // => [1'), /gives: \[1, 2\]/],
  'a type error': [block("const a: number = 'a';"), /type error: Type 'string' is not assignable/],
  'a name from an earlier block': [block('const a = 1;') + block('a;'), /Cannot find name 'a'/],
  'a type error in a file in a folder': [
    block('export const a: 1 = 2;', 'ts [in/a.ts]'),
    /type error: Type '2'/,
  ],
  'a throw': [block("throw new Error('oops');"), /it failed:[^]*oops/],
  'an error that does not come': [block('1; // throws Error: oops'), /gives: no error/],
  'another error': [block('BigInt(0.5); // throws TypeError: no'), /gives: RangeError/],
  'an output that is never reached': [block('if (Date.now() < 0) {\n1; // => 1\n}'), /never ran/],
  'an output after no statement': [block('const a = [\n1, // => 1\n];'), /follows no statement/],
};

describe('the sample check', () => {
  let faults: Fault[];
  const faultsOf = (name: string) =>
    faults.filter(({ origin }) => origin.startsWith(`${name}:`)).map(({ message }) => message);

  before(async () => {
    faults = await checkSamples([
      ...Object.entries(RIGHT).flatMap(([name, markdown]) => samplesOfPage(name, markdown)),
      ...Object.entries(WRONG).flatMap(([name, [markdown]]) => samplesOfPage(name, markdown)),
      ...samplesOfSource('right.ts', example('collect([1, 2], counting()); // => 2')),
      ...samplesOfSource('wrong.ts', example('collect([1, 2], counting()); // => 3')),
    ]);
  });

  for (const name of Object.keys(RIGHT)) {
    test(`accepts ${name}`, () => assert.deepEqual(faultsOf(name), []));
  }
  for (const [name, [, message]] of Object.entries(WRONG)) {
    test(`rejects ${name}`, () => assert.match(faultsOf(name).join('\n'), message));
  }

  test('supplies the imports of a doc comment, and names its line', () => {
    assert.deepEqual(faultsOf('right.ts'), []);
    assert.match(faults.find(({ origin }) => origin === 'wrong.ts:5')?.message ?? '', /gives: 2/);
  });

  test('finds the samples of the README, the pages, the doc comments and the recipes', () => {
    const origins = findSamples().map(({ origin }) => origin);
    for (const place of [
      'README.md',
      'docs/index.md',
      'docs/guide/',
      'core/src/',
      'src/recipes/',
    ]) {
      assert.ok(
        origins.some((origin) => origin.includes(place)),
        place,
      );
    }
  });
});

test('a sample is made to print its claims for the playground', () => {
  assert.equal(printingClaims('f(1); // => 2\ng();'), 'console.log(f(1)); // => 2\ng();');
});
