import type { CallableCollector } from '@foldwise/core';
import { builtIn, decodeState, encodeState } from '@foldwise/core/internal';
import { counting } from '../numbers/counting.js';
import { keyedOf, type StoredKeyed, storedKeyed } from '../orders/stored-keyed.js';
import { first } from '../position/first.js';
import { teeing } from '../teeing/teeing.js';
import { tallying } from './tallying.js';

type FirstAndCount<T> = [key: unknown, tally: [first: [T], count: number]];
type StoredTally<T> = [count: number, ...StoredKeyed<T>];

/** The first item of each key whose count is wanted. */
export function firstItemsWhere<T>(
  factory: string,
  key: (item: T) => unknown,
  isWanted: (count: number) => boolean,
): CallableCollector<T, T[]> {
  const tally = teeing([first<T>(), counting<T>()]);
  const wanted = tallying(factory, key, tally, (groups) =>
    groups.table.keys
      .map((_, slot) => tally.finisher(groups.stateAt(slot)) as [T, number])
      .filter(([, count]) => isWanted(count))
      .map(([item]) => item),
  );
  return builtIn({
    ...wanted,
    shape: { factory },
    codec: {
      encode: (groups) => (encodeState(wanted, groups) as FirstAndCount<T>[]).map(storedTally),
      decode: (data) => decodeState(wanted, (data as StoredTally<T>[]).map(tallyOf)),
    },
  });
}

function storedTally<T>([key, [[item], count]]: FirstAndCount<T>): StoredTally<T> {
  return [count, ...storedKeyed({ key, item })];
}

function tallyOf<T>([count, ...stored]: StoredTally<T>): FirstAndCount<T> {
  const { key, item } = keyedOf(stored);
  return [key, [[item], count]];
}
