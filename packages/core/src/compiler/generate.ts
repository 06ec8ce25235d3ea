// Writes a collector's wiring out as JavaScript. Closures share their call sites with every other
// collector in the program, so the engine stops inlining them; here each callback gets its own.
//
// The text is made of the fixed fragments below and of numbered names. Everything else, a user's
// callbacks included, is passed in as an argument.

import { identity, integrated, returned } from '@foldwise/checks';
import type { Callback, Description, Passing, Wiring } from '../description/description.js';
import { accumulatedBy } from '../description/origin.js';
import { isPair } from '../keys/composite-table.js';
import { type Field, Layout } from '../wiring/layout.js';

/** The body of a function that takes `values` and returns an `Engine`. */
export interface Program {
  readonly source: string;
  readonly values: readonly unknown[];
  /** The functions that the source calls. */
  readonly callees: readonly Callback[];
}

/** The engine would not optimise a larger program, and a far larger one overflows its stack. */
const MAX_STEPS = 500;

/** The program for a collector, or `undefined` if it would be too large. */
export function generate(root: Description): Program | undefined {
  const values: unknown[] = [];
  const callees: Callback[] = [];
  const sites: string[] = [];
  let locals = 0;
  let steps = 0;

  const local = (): string => `v${locals++}`;
  const constant = (value: unknown): string => `c${values.push(value) - 1}`;

  /** An expression: the call of `callback`, from a site of its own. */
  function call(callback: Callback, ...args: string[]): string {
    if (callback === identity && args[0] !== '...args') return args[0];
    callees.push(callback);
    return `${constant(callback)}(${args.join()})`;
  }

  function method<O>(owner: O, name: keyof O & string): string {
    callees.push(owner[name] as Callback);
    return `${constant(owner)}.${name}`;
  }

  /** An expression: a function for a leaf to call in the place of `callback`. */
  function site(callback: Callback): string {
    const part = accumulatedBy(callback);
    const [name, state, item] = [local(), local(), local()];
    const text = part
      ? `(${state}, ${item}) => { ${step(part, state, item)} return ${state}; }`
      : `(...args) => ${call(callback, '...args')}`;
    sites.push(`const ${name} = ${text};`);
    return name;
  }

  /** An expression: whether `part` is done with `state`. */
  function done({ isDone, wiring }: Description, state: string): string {
    if (!isDone) return 'false';
    while (wiring.kind === 'map' || wiring.kind === 'filter') wiring = wiring.downstream.wiring;
    return wiring.kind === 'custom'
      ? `${method(wiring.owner, 'isDone')}(${state})`
      : call(isDone, state);
  }

  /** Statements that give `item` to `part`, unless it is done, where its state is at `place`. */
  function offer(part: Description, place: string, item: string): string {
    const state = local();
    return `let ${state} = ${place};
      if (!${done(part, state)}) { ${step(part, state, item)} ${place} = ${state}; }`;
  }

  /** Statements that give `item` to `part`, and leave its new state in the variable `state`. */
  function step({ wiring }: Description, state: string, item: string): string {
    if (++steps > MAX_STEPS) return '';
    const value = local();
    switch (wiring.kind) {
      case 'custom': {
        const origin = accumulatedBy(wiring.owner.accumulator);
        if (origin) return step(origin, state, item);
        return `const ${value} = ${method(wiring.owner, 'accumulator')}(${state}, ${item});
          if (${value} === undefined) ${constant(returned)}('accumulator', ${state});
          ${state} = ${value};`;
      }
      case 'leaf':
        return `${state} = ${call(wiring.add, state, item, ...wiring.callbacks.map(site))};`;
      case 'group':
        return stepInGroup(wiring, state, item);
      case 'gather':
        return stepInGatherer(wiring, state, item);
      case 'branch':
        return pass(wiring, item, (next, i) => offer(wiring.branches[i], `${state}[${i}]`, next));
      default:
        return pass(wiring, item, (next) => step(wiring.downstream, state, next));
    }
  }

  /** Statements that do what `Groups.add` does. */
  function stepInGroup(wiring: Wiring & { kind: 'group' }, rows: string, item: string): string {
    const layout = new Layout(wiring.downstream);
    const [key, slot, isNew] = [local(), local(), local()];
    const keyOfItem =
      typeof wiring.key === 'function'
        ? call(wiring.key, item)
        : `[${wiring.key.map((member) => call(member, item))}]`;
    // With these tests written out, a loop inlines only the search that its own keys need.
    return `const ${key} = ${keyOfItem};
      const ${slot} = ${call(isPair, key)} ? ${rows}.table.slotOfPair(${key})
        : ${rows}.table.cachedSlotOf(${key}) ?? ${rows}.table.slotOf(${key});
      const ${isNew} = ${slot} === ${rows}.size;
      try {
        if (${isNew}) ${rows}.open();
        ${stepInRow(layout.root, { layout, rows, slot }, item)}
      } catch (error) {
        if (${isNew}) ${rows}.abandon(${slot});
        throw error;
      }`;
  }

  /** Statements that give `item` to a gatherer. One `push` serves every item, and every group. */
  function stepInGatherer(
    wiring: Wiring & { kind: 'gather' },
    state: string,
    item: string,
  ): string {
    const { owner, callback, downstream } = wiring;
    const [current, push, output, inner, after] = [local(), local(), local(), local(), local()];
    sites.push(`let ${current}; const ${push} = (${output}) => {
      if (${current}.isDone) return false;
      let ${inner} = ${current}.downstream; ${step(downstream, inner, output)}
      ${current}.downstream = ${inner};
      return !(${done(downstream, inner)} && (${current}.isDone = true)); };`);
    const own = `${state}.gatherer`;
    const args = [own, item, push, ...(callback ? [site(callback)] : [])];
    return `if (!${state}.isDone) {
      ${current} = ${state};
      const ${after} = ${method(owner, 'integrator')}(${args});
      if (typeof ${after} === 'object' ? ${after} !== ${own} : ${after} === undefined)
        ${constant(integrated)}(${own}, ${item}, ${after});
      ${own} = ${after};
      ${owner.isDone ? `if (${method(owner, 'isDone')}(${after})) ${state}.isDone = true;` : ''} }`;
  }

  /** Statements that give `item` to one field of a group's row. */
  function stepInRow(field: Field, row: Row, item: string): string {
    if (++steps > MAX_STEPS) return '';
    const { layout, rows, slot } = row;
    switch (field.kind) {
      case 'cells': {
        const at = `${slot} * ${layout.blank.length} + ${field.offset}`;
        return `${call(field.form.add as Callback, rows, at, item, ...field.callbacks.map(site))};`;
      }
      case 'state': {
        const at = `${slot} * ${layout.suppliers.length} + ${field.offset}`;
        return offer(field.part, `${rows}.states[${at}]`, item);
      }
      case 'passing':
        return pass(field.wiring, item, (next, i) => stepInRow(field.fields[i], row, next));
    }
  }

  /** Statements that pass `item` on. `give` writes those that give an item to the part `i` below. */
  function pass(wiring: Passing, item: string, give: (item: string, i: number) => string): string {
    const guarded = (test: Callback, i: number): string =>
      `if (${call(test, item)}) { ${give(item, i)} }`;
    switch (wiring.kind) {
      case 'map': {
        const value = local();
        return `const ${value} = ${call(wiring.map, item)}; ${give(value, 0)}`;
      }
      case 'filter':
        return guarded(wiring.test, 0);
      case 'branch':
        return wiring.tests
          ? wiring.tests.map(guarded).join(' else ')
          : wiring.branches.map((_, i) => give(item, i)).join(' ');
    }
  }

  const body = step(root, 'state', 'item');
  if (steps > MAX_STEPS) return undefined;
  const isDone = done(root, 'state');
  // The loop declares them again: as locals, the engine checks them once, and not for each item.
  const constants = values.map((_, i) => `const c${i} = values[${i}];`).join(' ');
  const source = `'use strict'; ${constants}
    return {
      add(state, item) { ${sites.join(' ')} ${body} return state; },
      addSlice(state, items, from, to) {
        ${constants} ${sites.join(' ')}
        for (let i = from; i < to && i < items.length && !${isDone}; i++) {
          const item = items[i]; ${body}
        }
        return state;
      },
    };`;
  return { source, values, callees };
}

/** The names of the variables that lead to one group's row. */
interface Row {
  readonly layout: Layout;
  readonly rows: string;
  readonly slot: string;
}
