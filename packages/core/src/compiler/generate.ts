// Writes a collector's wiring out as JavaScript. Closures share their call sites with every other
// collector in the program, so V8 stops inlining them; here each callback gets its own.
//
// The text is made of fixed fragments and of numbered names. Everything else, a user's callbacks
// included, is passed in as an argument.

import { identity } from '@foldwise/checks';
import type { Description } from '../description/description.js';
import type { Callback, Code } from '../description/wiring.js';

/** The body of a function that takes `values` and returns a `GeneratedLoop`. */
export interface Program {
  readonly source: string;
  readonly values: readonly unknown[];
  /** The functions that the source calls. */
  readonly callees: readonly Callback[];
}

/** V8 would not optimise a larger program, and a far larger one overflows its stack. */
const MAX_NAMES = 1500;

/** The program for a collector. It is a `RangeError` if that would be too large. */
export function generate(root: Description): Program {
  const values: unknown[] = [];
  const callees: Callback[] = [];
  let constants = '';
  let preparations = '';
  let names = 0;

  const code: Code<Description> = {
    local() {
      if (names > MAX_NAMES) throw new RangeError('too large');
      return `v${names++}`;
    },
    constant(value) {
      const name = code.local();
      constants += `const ${name} = values[${values.push(value) - 1}];`;
      return name;
    },
    call(callback, ...args) {
      if (callback === identity && args[0] !== '...args') return args[0];
      callees.push(callback);
      return `${code.constant(callback)}(${args})`;
    },
    method(owner, name) {
      callees.push(owner[name] as Callback);
      return `${code.constant(owner)}.${name}`;
    },
    prepare: (statements) => (preparations += statements),
    add: (part, state, item) => part.wiring.add(code, state, item),
    offer(part, place, item) {
      const state = code.local();
      return `let ${state} = ${place};
        if (!${code.isDone(part, state)}) { ${code.add(part, state, item)} ${place} = ${state}; }`;
    },
    isDone: ({ isDone, wiring }, state) =>
      isDone ? (wiring.isDone?.(code, state) ?? code.call(isDone, state)) : 'false',
  };

  const body = code.add(root, 'state', 'item');
  const isDone = code.isDone(root, 'state');
  // The loop declares them again: as locals, V8 checks them once, and not for each item.
  const source = `'use strict'; ${constants}
    return {
      add(state, item) { ${preparations} ${body} return state; },
      addSlice(state, items, from, to) {
        ${constants} ${preparations}
        for (let i = from; i < to && i < items.length && !${isDone}; i++) {
          const item = items[i]; ${body}
        }
        return state;
      },
    };`;
  return { source, values, callees };
}
