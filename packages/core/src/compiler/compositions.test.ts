// The compiler, on the catalogue's combinators. These tests hold whatever text it writes.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { canGenerate, freshLibrary, MANY } from '../../test/code-generation.js';
import { range, settle } from '../../test/sources.js';

const items = range(MANY);

/** Uses every combinator, with the word "secret" wherever a user can put text. */
function everything(library, secretModulus) {
  const { counting, filtering, flatMapping, greatest, groupingBy, head, joining } = library;
  const { mapping, otherwise, pairMapping, routing, summing, teeing, when } = library;
  const secretKey = (n) => `secret ${n % secretModulus}`;
  return teeing({
    'secret"]; throw 1; //': groupingBy(secretKey, teeing([counting(), greatest(2, (n) => n)])),
    secretSum: filtering((secret) => secret % secretModulus === 0, summing()),
    secretSteps: pairMapping((secret, next) => next - secret, summing()),
    secretText: mapping(secretKey, joining(' secret ', { limit: 2, ellipsis: 'secret' })),
    secretRoutes: routing({
      secretLate: when(
        (secret) => secret > MANY - 3,
        flatMapping((n) => [n, n], head(3)),
      ),
      secretRest: otherwise(counting()),
    }),
  });
}

function expectedFor(modulus) {
  const withRest = (rest) => items.filter((n) => n % modulus === rest);
  const group = (list) => [list.length, list.slice(-2).reverse()];
  return {
    'secret"]; throw 1; //': new Map(
      range(modulus).map((r) => [`secret ${r}`, group(withRest(r))]),
    ),
    secretSum: withRest(0).reduce((sum, n) => sum + n),
    secretSteps: MANY - 1,
    secretText: 'secret 0 secret secret 1 secret secret',
    secretRoutes: { secretLate: [MANY - 2, MANY - 2, MANY - 1], secretRest: MANY - 2 },
  };
}

test("no user's text enters the generated source", async () => {
  const library = await freshLibrary();
  expect(library.collect(items, everything(library, 3))).toEqual(expectedFor(3));
  expect(library.attempts).not.toEqual([]);
  expect(library.attempts.join()).not.toContain('secret');
});

test('a composition built again generates nothing new, and uses its own closures', async () => {
  const library = await freshLibrary();
  library.collect(items, everything(library, 3));
  const before = library.attempts.length;
  expect(library.collect(items, everything(library, 5))).toEqual(expectedFor(5));
  expect(library.attempts).toHaveLength(before);
});

test('states that closures began go on in generated code', async () => {
  const library = await freshLibrary();
  const live = library.accumulate(everything(library, 3));
  live.addAll(items.slice(0, 100));
  expect(library.attempts).toEqual([]);
  live.addAll(items.slice(100).values());
  expect(library.attempts).not.toEqual([]);
  expect(live.result()).toEqual(expectedFor(3));
});

test('the cache is bounded: it forgets a loop out of use, and keeps one in use', async () => {
  const { attempts, collect, filtering, first, mapping } = await freshLibrary();
  /** Runs a chain of steps that spells `id` in binary, and says whether that generated code. */
  function generates(id) {
    const before = attempts.length;
    const chain = [...id.toString(2)].reduce(
      (inner, bit) => (bit === '1' ? mapping((n) => n, inner) : filtering(() => true, inner)),
      first(),
    );
    expect(collect(items, chain)).toBe(0);
    return attempts.length > before;
  }

  expect([generates(1), generates(2)]).toEqual([true, canGenerate]);
  for (let id = 3; id < 1100; id++) {
    generates(id);
    if (id % 10 === 0) expect(generates(2)).toBe(false);
  }
  expect(generates(1)).toBe(canGenerate);
});

test("the cache keeps no user's data alive", async () => {
  const { collect, summing } = await freshLibrary();
  function run() {
    const prices = { each: 2 };
    expect(
      collect(
        items,
        summing(() => prices.each),
      ),
    ).toBe(2 * MANY);
    return new WeakRef(prices);
  }
  const reference = run();

  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  // The optimising compiler holds a closure for as long as it works on it.
  for (let tries = 0; tries < 50 && reference.deref(); tries++) {
    await settle();
    collectGarbage();
  }
  expect(reference.deref()).toBeUndefined();
});
