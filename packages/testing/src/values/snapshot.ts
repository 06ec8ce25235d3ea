import { className, hasMethod, isIterable, isRecord, tagOf } from '@foldwise/checks';
import { bytesOf, collectionKind, fieldKeys, gettersOf, quietly, readQuietly } from './reflect.js';

/** A value as it was at one moment. A primitive stands for itself. */
export type Snapshot =
  ObjectSnapshot | string | number | bigint | boolean | symbol | null | undefined;

/** An object or a function as it was at one moment. These form cycles where their values did. */
export interface ObjectSnapshot {
  kind: 'Array' | 'Map' | 'Set' | 'Object' | 'Function';
  /** The class, or nothing for a plain object, array, Map or Set. */
  name: string;
  /** The content of a Date, an error or the like. */
  text: string;
  /** The members, in order. Those of a Map alternate between keys and values. */
  list: Snapshot[];
  fields: Map<string | symbol, Snapshot>;
  /** Whether it is an item, or a part of one. */
  isItem: boolean;
  /** The value itself, if it may hold more than is shown: a function or an instance that is not an item. */
  opaque: object | undefined;
  /** Whether nothing at all of what it holds can be seen. */
  isFullyOpaque: boolean;
}

/** A getter may make a new object with the same getter, so they are followed only this deep. */
const GETTER_DEPTH = 2;
/** An iterable may be endless. */
const MOST_ITERATED = 1000;

export function isObjectSnapshot(snapshot: Snapshot): snapshot is ObjectSnapshot {
  return typeof snapshot === 'object' && snapshot !== null;
}

/** Takes snapshots. With `readsGetters` it also sees what an object shows of its private fields. */
export class Snapshotter {
  private readonly items = new Map<unknown, ObjectSnapshot>();

  constructor(private readonly options: { readsGetters: boolean }) {}

  /** Takes an item's snapshot once, for all later snapshots to share, as an item does not change. */
  cacheItem(value: unknown): void {
    const taken = new Map<unknown, ObjectSnapshot>();
    this.take(value, taken);
    for (const [part, node] of taken) {
      this.items.set(part, Object.assign(node, { isItem: true, opaque: undefined }));
    }
  }

  take(root: unknown, taken = new Map<unknown, ObjectSnapshot>()): Snapshot {
    // A queue, since a linked list can be deeper than the stack.
    const queue: [value: object, node: ObjectSnapshot, depth: number][] = [];
    const refer = (value: unknown, depth: number): Snapshot => {
      if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
        return value as Snapshot;
      }
      let node = this.items.get(value) ?? taken.get(value);
      if (!node) {
        node = {
          kind: 'Object',
          name: '',
          text: '',
          list: [],
          fields: new Map(),
          isItem: false,
          opaque: undefined,
          isFullyOpaque: false,
        };
        taken.set(value, node);
        queue.push([value, node, depth]);
      }
      return node;
    };
    const snapshot = refer(root, this.options.readsGetters ? GETTER_DEPTH : 0);
    for (const [value, node, depth] of queue) fill(value, node, depth, refer);
    return snapshot;
  }
}

type Refer = (value: unknown, depth: number) => Snapshot;

function fill(value: object, node: ObjectSnapshot, depth: number, refer: Refer): void {
  if (typeof value === 'function') {
    node.kind = 'Function';
    node.opaque = value;
    node.isFullyOpaque = true;
    return;
  }
  if (Array.isArray(value)) {
    node.kind = 'Array';
    for (const member of value) node.list.push(refer(member, depth));
  } else if (!isRecord(value)) {
    fillInstance(value, node, depth, refer);
    // A view's keys are its indices.
    if (ArrayBuffer.isView(value) || node.isFullyOpaque) return;
  }
  for (const key of fieldKeys(value)) {
    const { get, value: held } = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if (!get) node.fields.set(key, refer(held, depth));
    else if (depth > 0) node.fields.set(key, refer(readQuietly(value, key), depth - 1));
  }
}

function fillInstance(value: object, node: ObjectSnapshot, depth: number, refer: Refer): void {
  const kind = collectionKind(value);
  const tag = tagOf(value);
  const name = className(value);
  node.name = name === kind ? '' : name;
  const bytes = bytesOf(value, tag);
  if (kind) {
    const members = [...(value as Iterable<unknown>)];
    node.kind = kind;
    node.list = (kind === 'Map' ? members.flat() : members).map((member) => refer(member, depth));
  } else if (bytes) {
    node.list = [...(isIterable(value) ? (value as Iterable<Snapshot>) : bytes)];
  } else if (tag === 'Date') {
    node.text = (value as Date).toJSON() ?? 'invalid';
  } else if (tag === 'Error' || tag === 'DOMException') {
    node.text = String((value as Error).message);
  } else if (tag === 'RegExp') {
    node.text = String(value);
  } else if (tag === 'Promise') {
    // Its keys are the bookkeeping of Node's async hooks.
    node.opaque = value;
    node.isFullyOpaque = true;
  } else if (depth > 0) {
    node.opaque = value;
    for (const key of gettersOf(value)) {
      node.fields.set(key, refer(readQuietly(value, key), depth - 1));
    }
    if (fieldKeys(value).length > 0) return;
    const members = quietly(() => visibleContents(value));
    node.list = (members ?? []).map((member) => refer(member, depth - 1));
    node.isFullyOpaque = !members && node.fields.size === 0;
  }
}

/** What an instance with no public field shows through the standard methods. */
function visibleContents(value: object): unknown[] | undefined {
  const members: unknown[] = [];
  // Reading an iterator would use it up.
  if (isIterable(value) && !hasMethod(value, 'next')) {
    for (const member of value) if (members.push(member) === MOST_ITERATED) break;
    return members;
  }
  if (hasMethod(value, 'toJSON')) return [(value as Date).toJSON()];
  if (value.valueOf() !== value) return [value.valueOf()];
  const text = String(value);
  return text.startsWith('[object ') ? undefined : [text];
}
