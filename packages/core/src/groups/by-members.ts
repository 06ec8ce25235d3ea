import type { KeyTable } from '../keys/key-table.js';
import type { SlotFinder } from './slot-finder.js';

/**
 * Finds the slot of a key that is the array of what the `getters` give. Only a new group costs an
 * array: one for each item would keep the garbage collector busy.
 */
export function byMembers<T>(getters: readonly ((item: T) => unknown)[]): SlotFinder<T> {
  const { length } = getters;

  /** An array for the members. A getter may itself add an item, which then gets another. */
  function borrow(table: KeyTable<unknown>): unknown[] {
    const members = table.spareKey ?? new Array<unknown>(length);
    table.spareKey = undefined;
    return members;
  }

  /** The array becomes the key if that is new, and is otherwise used again. */
  function slotOfBorrowed(table: KeyTable<unknown>, members: unknown[]): number {
    const size = table.keys.length;
    const slot = table.slotOf(members);
    if (slot < size) table.spareKey = members;
    return slot;
  }

  return {
    slotOf(table, item) {
      const members = borrow(table);
      for (let i = 0; i < length; i++) {
        const getter = getters[i];
        members[i] = getter(item);
      }
      return slotOfBorrowed(table, members);
    },
    inCode(code, table, item, slot) {
      const [names, members] = [getters.map(code.local), code.local()];
      return `const ${names.map((name, i) => `${name} = ${code.call(getters[i], item)}`)};
        let ${slot} = ${length === 2 ? `${table}.findPair(${names})` : -1};
        if (${slot} < 0) {
          const ${members} = ${code.call(borrow, table)};
          ${names.map((name, i) => `${members}[${i}] = ${name};`).join(' ')}
          ${slot} = ${code.call(slotOfBorrowed, table, members)};
        }`;
    },
  };
}
