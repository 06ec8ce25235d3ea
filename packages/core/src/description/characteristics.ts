import { badArgument, isIterable, isObject } from '@foldwise/checks';

/**
 * A promise that a collector makes to the runners.
 *
 * - `UNORDERED`: any order of items gives the identical result, so parts merge as they finish.
 * - `CONCURRENT`: several sources may feed one state in turns. With `UNORDERED`, they do.
 * - `IDENTITY_FINISH`: the state equals the result, so a last call of the finisher is skipped.
 * - `SHORT_CIRCUIT`: the collector has `isDone`, so reading may stop early.
 * - `SEQUENTIAL`: the combiner must not be called, so a runner refuses to split the input.
 */
export type Characteristic =
  'CONCURRENT' | 'UNORDERED' | 'IDENTITY_FINISH' | 'SHORT_CIRCUIT' | 'SEQUENTIAL';

export type Characteristics = ReadonlySet<Characteristic>;

const NAMES: readonly Characteristic[] = [
  'CONCURRENT',
  'UNORDERED',
  'IDENTITY_FINISH',
  'SHORT_CIRCUIT',
  'SEQUENTIAL',
];

/** One read-only set for each combination, by bit mask: building a collector allocates none. */
const shared: Characteristics[] = [];

/** The read-only set of the characteristics that pass `test`. */
export function characteristicsWhere(test: (name: Characteristic) => unknown): Characteristics {
  let mask = 0;
  for (const name of NAMES) mask = 2 * mask + (test(name) ? 1 : 0);
  return (shared[mask] ??= readOnlySet(NAMES.filter(test)));
}

/** The characteristics that a user declared, checked. */
export function declaredCharacteristics(factory: string, declared: unknown = []): Characteristic[] {
  if (typeof declared === 'string' || !isIterable(declared)) {
    throw badArgument(factory, 'characteristics', 'an array or a set', declared);
  }
  const names = [...declared] as Characteristic[];
  for (const name of names) {
    if (!NAMES.includes(name)) {
      throw badArgument(factory, 'a characteristic', `one of ${NAMES.join(', ')}`, name);
    }
  }
  return names;
}

/** Whether a value is the very set that built collectors have, and so was taken from one. */
export function isBuiltSet(value: unknown): boolean {
  return isObject(value) && BUILT in value && value[BUILT] === value;
}

// Registered, so that another copy of this library knows our sets too.
const BUILT = Symbol.for('foldwise.characteristics');

function readOnlySet(names: Characteristic[]): Characteristics {
  const refuse = {
    value(): never {
      throw new TypeError('characteristics are read-only: pass new ones to Collector.of');
    },
  };
  const set = new Set(names);
  return Object.defineProperties(set, {
    add: refuse,
    delete: refuse,
    clear: refuse,
    [BUILT]: { value: set },
  });
}
