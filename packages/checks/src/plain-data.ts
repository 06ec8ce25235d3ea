import { show } from './show.js';
import { className, isObject, isRecord, symbolKeys, tagOf } from './values.js';

/** A value that would not arrive whole on another thread. */
export interface NotPlain {
  /** Where it is, such as `state.seen[2]`. */
  readonly path: string;
  /** What it is, such as `a function` or `an instance of Money`. */
  readonly found: string;
}

interface Visit {
  readonly value: unknown;
  readonly parent?: Visit;
  /** The value's position among its parent's members. */
  readonly position: number;
}

/**
 * The shallowest part of `root` that is not plain data, if any. Plain data is primitives other
 * than symbols, arrays, plain objects, Maps, Sets, Dates and typed arrays, nested freely.
 */
export function findNotPlain(root: unknown, rootName = 'state'): NotPlain | undefined {
  const seen = new Set<unknown>([root]);
  const queue: Visit[] = [{ value: root, position: 0 }];
  for (const visit of queue) {
    const found = faultOf(visit.value);
    if (found) return { path: rootName + pathTo(visit), found };
    membersOf(visit.value).forEach((value, position) => {
      if (isPlainPrimitive(value) || seen.has(value)) return;
      seen.add(value);
      queue.push({ value, parent: visit, position });
    });
  }
  return undefined;
}

function isPlainPrimitive(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'function' && typeof value !== 'symbol';
}

/** What is wrong with a value itself, its members aside. */
export function faultOf(value: unknown): string | undefined {
  if (!isObject(value)) return isPlainPrimitive(value) ? undefined : `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return 'an object with no prototype';
  if (symbolKeys(value).length > 0) return 'an object with a symbol as a key';
  if (isRecord(value)) return undefined;

  const tag = tagOf(value);
  const isTypedArray = ArrayBuffer.isView(value) && tag !== 'DataView';
  // A built-in prototype sits just above Object.prototype, or two above for a typed array.
  const above: unknown = isTypedArray ? Object.getPrototypeOf(prototype) : prototype;
  const isBuiltIn = isTypedArray || ['Array', 'Map', 'Set', 'Date'].includes(tag);
  if (!isBuiltIn || !isRecord(above)) return `an instance of ${className(value)}`;
  if (isTypedArray || tag === 'Array' || Object.keys(value).length === 0) return undefined;
  return `a ${tag} with properties of its own`;
}

/** A Map's members are its keys and values in turn. */
function membersOf(value: unknown): unknown[] {
  if (!isObject(value) || ArrayBuffer.isView(value)) return [];
  const tag = tagOf(value);
  if (tag === 'Set') return [...(value as Set<unknown>)];
  if (tag !== 'Map') return Object.values(value);
  const members: unknown[] = [];
  (value as Map<unknown, unknown>).forEach((member, key) => members.push(key, member));
  return members;
}

function pathTo(visit: Visit): string {
  let path = '';
  for (let at = visit; at.parent; at = at.parent) {
    path = stepTo(at.parent.value as object, at.position) + path;
  }
  return path;
}

function stepTo(parent: object, position: number): string {
  const tag = tagOf(parent);
  if (tag === 'Set') return `.values()[${position}]`;
  if (tag === 'Map') {
    const isKey = position % 2 === 0;
    return isKey ? `.keys()[${position / 2}]` : `.get(${show(membersOf(parent)[position - 1])})`;
  }
  const name = Object.keys(parent)[position];
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return `.${name}`;
  return `[${/^\d+$/.test(name) ? name : show(name)}]`;
}
