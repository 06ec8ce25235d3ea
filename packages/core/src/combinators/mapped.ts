// The combinators that keep their downstream's state, and so its shape.

import { characteristicsWhere } from '../description/characteristics.js';
import type { Description } from '../description/description.js';
import type { Code, Field, Wiring } from '../description/wiring.js';

/** Gives `map(item)` to `downstream`. */
export function mapped<T, U, R>(
  map: (item: T) => U,
  downstream: Description<U, R>,
): Description<T, R> {
  const { accumulator } = downstream;
  return {
    ...downstream,
    accumulator: (state, item) => accumulator(state, map(item)),
    wiring: passing(
      downstream,
      (add) => (rows, slot, item) => add(rows, slot, map(item as T)),
      (code, item, give) => {
        const value = code.local();
        return `const ${value} = ${code.call(map, item)}; ${give(value)}`;
      },
    ),
  };
}

/** Gives `downstream` the items that pass `test`, which vouches for their type. */
export function filtered<T, R>(
  test: (item: T) => unknown,
  downstream: Description<never, R>,
): Description<T, R> {
  const { accumulator } = downstream as Description<T, R>;
  return {
    ...downstream,
    accumulator: (state, item) => (test(item) ? accumulator(state, item) : state),
    wiring: passing(
      downstream as Description<T, R>,
      (add) => (rows, slot, item) => test(item as T) && add(rows, slot, item),
      (code, item, give) => `if (${code.call(test, item)}) { ${give(item)} }`,
    ),
  };
}

type Add = Field<Description>['add'];

/**
 * The wiring of a step before `downstream`. `inRow` puts the step before a field's `add`, and
 * `inCode` before the statements that `give` writes.
 */
function passing(
  downstream: Description,
  inRow: (add: Add) => Add,
  inCode: (code: Code<Description>, item: string, give: (item: string) => string) => string,
): Wiring<Description> {
  return {
    holds: { as: 'is', parts: [downstream] },
    add: (code, state, item) => inCode(code, item, (next) => code.add(downstream, state, next)),
    isDone: (code, state) => code.isDone(downstream, state),
    place(row) {
      const { add, addInCode, read, write } = row.place(downstream);
      return {
        add: inRow(add),
        addInCode: (code, rows, slot, item) =>
          inCode(code, item, (next) => addInCode(code, rows, slot, next)),
        read,
        write,
      };
    },
  };
}

/** Gives `finish` of the result. */
export function finished<T, R, S>(
  inner: Description<T, R>,
  finish: (result: R) => S,
): Description<T, S> {
  const { finisher, characteristics } = inner;
  return {
    ...inner,
    finisher: (state) => finish(finisher(state)),
    consume: undefined,
    characteristics: characteristicsWhere(
      (name) => name !== 'IDENTITY_FINISH' && characteristics.has(name),
    ),
  };
}
