import { characteristicsWhere } from '../description/characteristics.js';
import { combine, type Description } from '../description/description.js';
import type { Code } from '../description/wiring.js';
import { Groups } from '../groups/groups.js';
import { Layout } from '../groups/layout.js';
import { type GroupKey, slotFinder } from '../groups/slot-finder.js';
import { decodeState, encodeState } from '../transport/stored-form.js';
import { asWholeResult } from './whole-result.js';

/**
 * A state of `downstream` for each key, of which `finisher` makes the result. A group exists once
 * it has taken an item. `factory` names the shape, and is the one to blame for a bad key.
 */
export function grouped<T, K, R>(
  factory: string,
  key: GroupKey<T, K>,
  downstream: Description<T>,
  finisher: (groups: Groups<K>) => R,
): Description<T, R> {
  const { slotOf, inCode } = slotFinder(key);
  const layout = new Layout();
  const root = layout.place(downstream);
  const supplier = (): Groups<K> => new Groups(factory, layout, root);
  const join = (left: unknown, right: unknown): unknown => combine(downstream, left, right);

  /** Statements that do what `Groups.add` does. */
  function addInCode(code: Code<Description>, rows: string, item: string): string {
    const [slot, isNew] = [code.local(), code.local()];
    return `${inCode(code, `${rows}.table`, item, slot)}
      const ${isNew} = ${slot} === ${rows}.size;
      try {
        if (${isNew}) ${rows}.open();
        ${root.addInCode(code, rows, slot, item)}
      } catch (error) {
        if (${isNew}) ${rows}.abandon(${slot});
        throw error;
      }`;
  }

  return {
    supplier,
    accumulator(groups: Groups<K>, item) {
      groups.add(slotOf(groups.table, item), item);
      return groups;
    },
    combiner(left: Groups<K>, right: Groups<K>) {
      right.table.keys.forEach((each, slot) => left.merge(each, right.stateAt(slot), join));
      return left;
    },
    finisher: asWholeResult(finisher),
    characteristics: characteristicsWhere(
      (name) =>
        (name === 'SEQUENTIAL' || name === 'CONCURRENT') && downstream.characteristics.has(name),
    ),
    isDone: undefined,
    codec: {
      encode: (groups: Groups<K>) =>
        groups.table.keys.map((each, slot) => [
          each,
          encodeState(downstream, groups.stateAt(slot)),
        ]),
      decode(data) {
        const groups = supplier();
        for (const [each, state] of data as [K, unknown][]) {
          groups.merge(each, decodeState(downstream, state), join);
        }
        return groups;
      },
    },
    isPlain: false,
    consume: undefined,
    checkCombine:
      downstream.checkCombine &&
      ((left: Groups<K>, right: Groups<K>) =>
        right.table.keys.forEach((each, slot) => {
          const found = left.table.find(each);
          if (found >= 0) downstream.checkCombine?.(left.stateAt(found), right.stateAt(slot));
        })),
    shape: { factory, parts: [downstream.shape] },
    wiring: { holds: { as: 'rows', parts: [downstream] }, add: addInCode },
  };
}
