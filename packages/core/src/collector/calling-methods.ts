import { returned } from '@foldwise/checks';
import type { Description } from '../description/description.js';
import { accumulatedBy } from '../description/origin.js';
import type { Callback, Wiring } from '../description/wiring.js';

interface Owner {
  readonly accumulator: Callback;
  readonly isDone?: Callback | undefined;
}

/** The wiring that calls the methods of a user's own object, or of the argument of `Collector.of`. */
export function callingMethods(owner: Owner): Wiring<Description> {
  return {
    add(code, state, item) {
      const origin = accumulatedBy(owner.accumulator);
      if (origin) return code.add(origin, state, item);
      const next = code.local();
      return `const ${next} = ${code.method(owner, 'accumulator')}(${state}, ${item});
        if (${next} === undefined) ${code.constant(returned)}('accumulator', ${state});
        ${state} = ${next};`;
    },
    isDone: (code, state) => `${code.method(owner, 'isDone')}(${state})`,
  };
}
