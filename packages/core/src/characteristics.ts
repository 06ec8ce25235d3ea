import { badArgument, isIterable } from '@foldwise/checks';
import type { AnyCollector, Characteristic } from './types.js';

type Characteristics = ReadonlySet<Characteristic>;

const NAMES: readonly Characteristic[] = [
  'CONCURRENT',
  'UNORDERED',
  'IDENTITY_FINISH',
  'SHORT_CIRCUIT',
  'SEQUENTIAL',
];

/** One read-only set for each combination, by bit mask: building a collector allocates none. */
const shared: Characteristics[] = [];

/** The set of the characteristics that pass `test`. */
export function characteristicsWhere(test: (name: Characteristic) => unknown): Characteristics {
  let mask = 0;
  for (let bit = 0; bit < NAMES.length; bit++) if (test(NAMES[bit])) mask |= 1 << bit;
  return (shared[mask] ??= readOnlySet(NAMES.filter(test)));
}

/** Those of `collector`'s characteristics that are among `names`. */
export function keeping(
  collector: AnyCollector<never, unknown> | undefined,
  names: readonly Characteristic[],
): Characteristics {
  return characteristicsWhere(
    (name) => names.includes(name) && collector?.characteristics.has(name),
  );
}

/** Whether a set was copied from a built collector, as opposed to written out by a user. */
export function isInherited(characteristics: unknown): boolean {
  // Its own `add` tells it, even if another copy of this library built it.
  return Object.hasOwn(characteristics as object, 'add');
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

function readOnlySet(names: Characteristic[]): Characteristics {
  const refuse = {
    value(): never {
      throw new TypeError('characteristics are read-only: pass new ones to Collector.of');
    },
  };
  return Object.defineProperties(new Set(names), { add: refuse, delete: refuse, clear: refuse });
}
