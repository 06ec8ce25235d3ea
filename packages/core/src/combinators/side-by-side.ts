import { characteristicsWhere } from '../description/characteristics.js';
import { combine, type Description, offerTo, refuseToCombine } from '../description/description.js';
import type { Shape } from '../description/shape.js';
import type { Callback, Code, Wiring } from '../description/wiring.js';
import { decodeState, encodeState } from '../transport/stored-form.js';
import { asWholeResult } from './whole-result.js';

/**
 * Several collectors side by side, with an array of their states and an array of their results.
 * Each item goes to all of them or, with `tests`, to the first whose test it passes.
 */
export function sideBySide<T>(
  branches: readonly Description<T>[],
  label: Omit<Shape, 'parts'> = { factory: 'teeing' },
  tests?: readonly ((item: T) => unknown)[],
): Description<T, unknown[]> {
  const characteristics = characteristicsWhere((name) =>
    name === 'SEQUENTIAL'
      ? branches.some((branch) => branch.characteristics.has(name))
      : branches.every((branch) => branch.characteristics.has(name)),
  );

  const offers = branches.map(offerTo);

  function toAll(states: unknown[], item: T): unknown[] {
    for (let i = 0; i < branches.length; i++) states[i] = offers[i](states[i], item);
    return states;
  }

  function toFirst(states: unknown[], item: T): unknown[] {
    const i = firstPassed(tests ?? [], item);
    if (i < offers.length) states[i] = offers[i](states[i], item);
    return states;
  }

  return {
    supplier: () => branches.map((branch): unknown => branch.supplier()),
    accumulator: tests ? toFirst : toAll,
    combiner: branches.some((branch) => branch.combiner === refuseToCombine)
      ? refuseToCombine
      : (left, right) => branches.map((branch, i): unknown => combine(branch, left[i], right[i])),
    finisher: asWholeResult((states: unknown[]) =>
      branches.map((branch, i) => branch.finisher(states[i])),
    ),
    characteristics,
    isDone: characteristics.has('SHORT_CIRCUIT')
      ? (states) => branches.every((branch, i) => branch.isDone?.(states[i]))
      : undefined,
    codec: branches.some((branch) => branch.codec)
      ? {
          encode: (states) => branches.map((branch, i) => encodeState(branch, states[i])),
          decode: (data) =>
            branches.map((branch, i) => decodeState(branch, (data as unknown[])[i])),
        }
      : undefined,
    isPlain: branches.every((branch) => branch.isPlain),
    consume: undefined,
    checkCombine: branches.some((branch) => branch.checkCombine)
      ? (left, right) => branches.forEach((branch, i) => branch.checkCombine?.(left[i], right[i]))
      : undefined,
    shape: { ...label, parts: branches.map((branch) => branch.shape) },
    wiring: branching(branches, tests),
  };
}

function branching(
  parts: readonly Description[],
  tests: readonly Callback[] | undefined,
): Wiring<Description> {
  /** Statements that choose the branches. `give` writes those that give the item to one. */
  const route = (code: Code<Description>, item: string, give: (i: number) => string): string =>
    tests
      ? tests.map((test, i) => `if (${code.call(test, item)}) { ${give(i)} }`).join(' else ')
      : parts.map((_, i) => give(i)).join(' ');
  return {
    holds: { as: 'array', parts },
    add: (code, states, item) =>
      route(code, item, (i) => code.offer(parts[i], `${states}[${i}]`, item)),
    place(row) {
      const fields = parts.map((part) => row.place(part));
      return {
        add(rows, slot, item) {
          if (!tests) for (let i = 0; i < fields.length; i++) fields[i].add(rows, slot, item);
          else fields[firstPassed(tests, item)]?.add(rows, slot, item);
        },
        addInCode: (code, rows, slot, item) =>
          route(code, item, (i) => fields[i].addInCode(code, rows, slot, item)),
        read: (rows, slot) => fields.map((field) => field.read(rows, slot)),
        write(rows, slot, states) {
          fields.forEach((field, i) => field.write(rows, slot, (states as unknown[])[i]));
        },
      };
    },
  };
}

/** The index of the first test that the item passes, or else the number of tests. */
function firstPassed(tests: readonly Callback[], item: unknown): number {
  for (let i = 0; i < tests.length; i++) {
    const test = tests[i];
    if (test(item)) return i;
  }
  return tests.length;
}
