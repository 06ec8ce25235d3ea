import type { Description } from '../description/description.js';
import type { Code } from '../description/wiring.js';
import { isPair } from '../keys/composite-table.js';
import type { KeyTable } from '../keys/key-table.js';

/** What a grouping groups by: a function, or several, whose results are the members of the key. */
export type GroupKey<T, K> = ((item: T) => K) | readonly ((item: T) => unknown)[];

/** How an item's slot is found in a key table. A new key takes the next slot. */
export interface SlotFinder<T> {
  readonly slotOf: (table: KeyTable<unknown>, item: T) => number;
  /** Statements that do the same, and declare the variable `slot`. */
  readonly inCode: (code: Code<Description>, table: string, item: string, slot: string) => string;
}

export function slotFinder<T>(key: GroupKey<T, unknown>): SlotFinder<T> {
  return typeof key === 'function' ? byOneKey(key) : byMembers(key);
}

function byOneKey<T>(keyOf: (item: T) => unknown): SlotFinder<T> {
  return {
    slotOf: (table, item) => table.slotOf(keyOf(item)),
    // With these tests written out, a loop inlines only the search that its own keys need.
    inCode(code, table, item, slot) {
      const key = code.local();
      return `const ${key} = ${code.call(keyOf, item)};
        const ${slot} = ${code.call(isPair, key)} ? ${table}.slotOfPair(${key})
          : ${table}.cachedSlotOf(${key}) ?? ${table}.slotOf(${key});`;
    },
  };
}

/** Only a new group costs an array. One for each item would keep the garbage collector busy. */
function byMembers<T>(getters: readonly ((item: T) => unknown)[]): SlotFinder<T> {
  const { length } = getters;
  return {
    slotOf(table, item) {
      const members = table.borrowArray(length);
      for (let i = 0; i < length; i++) {
        const getter = getters[i];
        members[i] = getter(item);
      }
      return table.slotOfBorrowed(members);
    },
    inCode(code, table, item, slot) {
      const [members, array] = [getters.map(code.local), code.local()];
      return `${members.map((name, i) => `const ${name} = ${code.call(getters[i], item)};`).join(' ')}
        let ${slot} = ${length === 2 ? `${table}.findPair(${members})` : -1};
        if (${slot} < 0) {
          const ${array} = ${table}.borrowArray(${length});
          ${members.map((name, i) => `${array}[${i}] = ${name};`).join(' ')}
          ${slot} = ${table}.slotOfBorrowed(${array});
        }`;
    },
  };
}
