import { pathTo, type Place, type Step } from './places.js';
import { isObjectSnapshot, type ObjectSnapshot, type Snapshot } from './snapshot.js';

/** A place at which two values differ. */
export interface Difference {
  /** Such as `.top[2]`, or nothing where the values differ as wholes. */
  readonly path: string;
  readonly expected: Snapshot;
  readonly actual: Snapshot;
}

/** A place in the expected value, and what the actual one has there. */
interface Pair extends Place {
  readonly actual: Snapshot;
}

/** The shallowest difference between two snapshots, if any. */
export function difference(expected: Snapshot, actual: Snapshot): Difference | undefined {
  return differences(expected, actual, 1)[0];
}

/**
 * Where two snapshots differ, the shallowest place first. Primitives compare by `Object.is`. The
 * order of a Map or Set counts, and that of an object's fields does not.
 */
export function differences(expected: Snapshot, actual: Snapshot, most = Infinity): Difference[] {
  const found: Difference[] = [];
  const compared = new Map<ObjectSnapshot, ObjectSnapshot[]>();
  const queue: Pair[] = [{ snapshot: expected, actual }];
  for (const pair of queue) {
    const { snapshot: a, actual: b } = pair;
    if (Object.is(a, b)) continue;
    if (!isObjectSnapshot(a) || !isObjectSnapshot(b) || !haveSameShape(a, b)) {
      if (found.push({ path: pathTo(pair), expected: a, actual: b }) === most) break;
      continue;
    }
    const partners = compared.get(a) ?? [];
    if (partners.includes(b)) continue;
    compared.set(a, [...partners, b]);

    const visit = (left: Snapshot, right: Snapshot, step: Step): void => {
      if (!Object.is(left, right))
        queue.push({ snapshot: left, actual: right, parent: pair, step });
    };
    a.list.forEach((member, i) => visit(member, b.list[i], i));
    if (a.name === b.name) a.fields.forEach((field, key) => visit(field, b.fields.get(key), key));
  }
  return found;
}

function haveSameShape(a: ObjectSnapshot, b: ObjectSnapshot): boolean {
  if (a.kind !== b.kind || a.text !== b.text || a.list.length !== b.list.length) return false;
  // An item of which nothing can be seen equals only itself.
  if (a.isItem && b.isItem && a.isFullyOpaque) return false;
  // A subclass of Map or Set equals a plain one with the same members.
  if (a.name !== b.name) return a.kind !== 'Object';
  for (const key of a.fields.keys()) if (!b.fields.has(key)) return false;
  return a.fields.size === b.fields.size;
}
