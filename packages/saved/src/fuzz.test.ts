// Seeded mutations of the fixtures. FUZZ_RUNS sets how many each gets.

import { runInNewContext } from 'node:vm';
import { accumulate, collect } from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';
import { edited } from '../test/edit.js';
import { evaluate, FIXTURE_ID } from '../test/fixture.js';
import { FIXTURES } from '../test/fixtures.js';
import { expectIdentical } from '../test/source-of.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 12);

/** Nothing that is made from a fixture comes near this size, unless a number in it was trusted. */
const TOO_MANY = 2e6;
const NUMBERS = [-1, 0, 3e7, 4e9, 1e15, -1e15, '~1e300', '~0.5', '~NaN', '~Infinity', '~-Infinity'];
const ODD_VALUES = [
  ...NUMBERS,
  ...NUMBERS.slice(2, 5).map((length) => ['~Object', 'length', length]),
  ...[null, '~undefined', '~99999999999n', '__proto__', 'constructor', 'length', [], [[]]],
  ['~Object', '__proto__', ['~Object', 'polluted', 1]],
  ['~Map', '__proto__', ['~Object', 'polluted', 1]],
  ['~Uint8Array', 255],
];

function randomFrom(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return { below, pick: (list) => list[below(list.length)] };
}

/** A text with a character dropped, added or changed. */
function damaged(text, { below, pick }) {
  const at = below(text.length);
  return text.slice(0, at) + pick(['', ...'019-.e"~[]{},:\\ ']) + text.slice(at + below(2));
}

/** A text whose checksum holds, with a member of its state or shape replaced, dropped or doubled. */
function forged(text, { below, pick }) {
  const saved = JSON.parse(text);
  const places = [[saved, below(8) > 0 ? 'state' : 'shape']];
  for (const [parent, name] of places) {
    const child = parent[name];
    if (typeof child === 'object' && child)
      places.push(...Object.keys(child).map((key) => [child, key]));
  }
  const [parent, name] = pick(places);
  if (!Array.isArray(parent) || below(4) > 0) parent[name] = pick(ODD_VALUES);
  else parent.splice(name, 1, ...pick([[], [parent[name], parent[name]]]));
  return edited(text, saved);
}

/** Whether a step succeeds. It may throw, but not from trying to allocate. */
function succeeds(step) {
  let size;
  try {
    size = oversizeIn(step());
  } catch (error) {
    if (/Invalid .*length|allocation|Maximum BigInt/.test(error.message)) throw error;
    return false;
  }
  if (size) throw new Error(`A result has ${size} members`);
  return true;
}

/** The length of a list in a result that is too long, or else 0. */
function oversizeIn(result) {
  const reached = new Set([result]);
  for (const value of reached) {
    if (typeof value !== 'object' || value === null) continue;
    if (value[Symbol.iterator] && value.length >= TOO_MANY) return value.length;
    for (const member of value.values?.call ? value.values() : Object.values(value))
      reached.add(member);
  }
  return 0;
}

const PROTOTYPES = [Object, Array, Map, Set, Function].map(({ prototype }) => prototype);
const inherited = () => PROTOTYPES.map((prototype) => Reflect.ownKeys(prototype));

/** The run, if the text opens. */
function tryResuming(collector, text, later) {
  let run;
  if (!succeeds(() => void (run = resume(FIXTURE_ID, collector, text)))) return undefined;
  for (const step of [run.result, () => run.addAll(later), run.result, run.save]) succeeds(step);
  return run;
}

/** Merges the text before a good one and after it. If it is refused, it must leave no trace. */
function tryMerging(collector, text, good) {
  const before = accumulate(merging(FIXTURE_ID, collector));
  for (const step of [() => before.addAll([text, good]), before.result]) succeeds(step);

  const after = accumulate(merging(FIXTURE_ID, saving(FIXTURE_ID, collector)));
  after.add(good);
  const state = after.result();
  if (succeeds(() => after.add(text)))
    succeeds(() => resume(FIXTURE_ID, collector, after.result()).result());
  else expect(after.result()).toBe(state);
}

test.each(FIXTURES)('no mutation of $name does harm', (fixture) => {
  const [collector, later] = evaluate(`[${fixture.collector}, ${fixture.later}]`);
  const good = collect(later, saving(FIXTURE_ID, collector));
  const random = randomFrom(1 + (JSON.parse(fixture.text).checksum % 1e9));
  const before = inherited();
  let text;

  function tryAll() {
    for (let i = 0; i < RUNS; i++) {
      const isForged = i % 4 > 0;
      text = (isForged ? forged : damaged)(fixture.text, random);
      const run = tryResuming(collector, text, later);
      if (run && !isForged) expectIdentical(run.result(), evaluate(fixture.laterResult));
      if (!collector.characteristics.has('SEQUENTIAL')) tryMerging(collector, text, good);
    }
  }

  try {
    // Only this can end a loop that never yields.
    runInNewContext('tryAll()', { tryAll }, { timeout: 20_000 + 10 * RUNS });
  } catch (cause) {
    throw new Error(`${cause.message}, on ${text}`, { cause });
  }
  expect(inherited()).toEqual(before);
});
