import type { Description } from '../description/description.js';
import type { Code, Field, Wiring } from '../description/wiring.js';

type Add = Field<Description>['add'];

/**
 * The wiring of a step that keeps the state of `downstream`. `inRow` puts the step before a field's
 * `add`, and `inCode` before the statements that `give` writes.
 */
export function stepBefore(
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
