import { is } from './reflect.js';
import { renderKey, renderSnapshot } from './render.js';
import { isPicture, type Picture, type Snapshot } from './snapshot.js';

/** A place at which two values differ. */
export interface Difference {
  /** Such as `.top[2]`, or nothing where the values differ as wholes. */
  readonly path: string;
  readonly expected: Snapshot;
  readonly actual: Snapshot;
}

interface Pair {
  readonly expected: Snapshot;
  readonly actual: Snapshot;
  readonly parent?: Pair;
  /** A position in the parent's list, or the key of a field. */
  readonly step?: number | string | symbol;
}

/**
 * The shallowest difference between two snapshots, if any. Primitives compare by `Object.is`. The
 * order of a Map or Set counts, and that of an object's fields does not.
 */
export function difference(expected: Snapshot, actual: Snapshot): Difference | undefined {
  const compared = new Map<Picture, Picture[]>();
  const queue: Pair[] = [{ expected, actual }];
  for (const pair of queue) {
    const { expected: a, actual: b } = pair;
    if (!isPicture(a) || !isPicture(b)) {
      if (is(a, b)) continue;
      return { path: pathTo(pair), expected: a, actual: b };
    }
    const partners = compared.get(a) ?? [];
    if (a === b || partners.includes(b)) continue;
    compared.set(a, [...partners, b]);
    if (!haveSameShape(a, b)) return { path: pathTo(pair), expected: a, actual: b };

    const visit = (left: Snapshot, right: Snapshot, step: number | string | symbol): void => {
      if (left !== right || left === 0)
        queue.push({ expected: left, actual: right, parent: pair, step });
    };
    a.list.forEach((member, i) => visit(member, b.list[i], i));
    if (a.name === b.name) a.fields.forEach((field, key) => visit(field, b.fields.get(key), key));
  }
  return undefined;
}

/** Whether two numbers differ in their last few digits alone. */
export function isRounding({ expected, actual }: Difference): boolean {
  if (typeof expected !== 'number' || typeof actual !== 'number') return false;
  if (Number.isSafeInteger(expected) && Number.isSafeInteger(actual)) return false;
  return Math.abs(expected - actual) < 1e-12 * Math.abs(expected);
}

function haveSameShape(a: Picture, b: Picture): boolean {
  if (a.kind !== b.kind || a.text !== b.text || a.list.length !== b.list.length) return false;
  if (a.isUnique && b.isUnique) return false;
  // A subclass of Map or Set equals a plain one with the same members.
  if (a.name !== b.name) return a.kind !== 'Object';
  for (const key of a.fields.keys()) if (!b.fields.has(key)) return false;
  return a.fields.size === b.fields.size;
}

function pathTo(pair: Pair): string {
  let path = '';
  for (let at = pair; at.parent && at.step !== undefined; at = at.parent) {
    path = stepInto(at.parent.expected as Picture, at.step) + path;
  }
  return path;
}

function stepInto({ kind, list }: Picture, step: number | string | symbol): string {
  if (typeof step !== 'number')
    return renderKey(step) === step ? `.${step}` : `[${renderSnapshot(step)}]`;
  if (kind === 'Set') return `.values()[${step}]`;
  if (kind !== 'Map') return `[${step}]`;
  return step % 2 === 0 ? `.keys()[${step / 2}]` : `.get(${renderSnapshot(list[step - 1])})`;
}
