import { className, hasMethod, isIterable, isRecord, tagOf } from '@foldwise/checks';
import {
  bytesOf,
  collectionKind,
  fieldKeys,
  getOwnPropertyDescriptor,
  gettersOf,
  isArray,
  quietly,
  readQuietly,
} from './reflect.js';

/** A value as it was at one moment. A primitive stands for itself. */
export type Snapshot = Picture | string | number | bigint | boolean | symbol | null | undefined;

/** An object or a function as it was at one moment. Pictures form cycles where their values did. */
export interface Picture {
  kind: 'Array' | 'Map' | 'Set' | 'Object' | 'Function';
  /** The class, or nothing for a plain object, array, Map or Set. */
  name: string;
  /** The content of a Date, an error or the like. */
  text: string;
  /** The members, in order. Those of a Map are its keys and values in turn. */
  list: Snapshot[];
  fields: Map<string | symbol, Snapshot>;
  /** Whether it is an item, or a part of one. */
  isItem: boolean;
  /** The value itself, if it may hold more than is shown: a function or an instance, but no item. */
  veiled: object | undefined;
  /** Whether it shows nothing at all of what it holds. */
  isOpaque: boolean;
}

/** A getter may make a new object with the same getter, so they are followed only this deep. */
const GETTER_DEPTH = 2;
/** An iterable may be endless. */
const MOST_ITERATED = 1000;

export function isPicture(snapshot: Snapshot): snapshot is Picture {
  return typeof snapshot === 'object' && snapshot !== null;
}

/** Takes snapshots. With `readsGetters` it also sees what an object shows of its private fields. */
export class Camera {
  private readonly pinned = new Map<unknown, Picture>();

  constructor(private readonly options: { readsGetters: boolean }) {}

  /** Pictures a value that will not change, once and for all. */
  pin(value: unknown): void {
    const taken = new Map<unknown, Picture>();
    this.take(value, taken);
    for (const [part, picture] of taken) {
      this.pinned.set(part, Object.assign(picture, { isItem: true, veiled: undefined }));
    }
  }

  take(root: unknown, taken = new Map<unknown, Picture>()): Snapshot {
    // A queue, since a linked list can be deeper than the stack.
    const queue: [value: object, picture: Picture, depth: number][] = [];
    const refer = (value: unknown, depth: number): Snapshot => {
      if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
        return value as Snapshot;
      }
      let picture = this.pinned.get(value) ?? taken.get(value);
      if (!picture) {
        picture = {
          kind: 'Object',
          name: '',
          text: '',
          list: [],
          fields: new Map(),
          isItem: false,
          veiled: undefined,
          isOpaque: false,
        };
        taken.set(value, picture);
        queue.push([value, picture, depth]);
      }
      return picture;
    };
    const snapshot = refer(root, this.options.readsGetters ? GETTER_DEPTH : 0);
    for (const [value, picture, depth] of queue) develop(value, picture, depth, refer);
    return snapshot;
  }
}

type Refer = (value: unknown, depth: number) => Snapshot;

function develop(value: object, picture: Picture, depth: number, refer: Refer): void {
  if (typeof value === 'function') {
    picture.kind = 'Function';
    picture.veiled = value;
    picture.isOpaque = true;
    return;
  }
  if (isArray(value)) {
    picture.kind = 'Array';
    for (const member of value) picture.list.push(refer(member, depth));
  } else if (!isRecord(value)) {
    developInstance(value, picture, depth, refer);
    // A view's keys are its indices.
    if (ArrayBuffer.isView(value) || picture.isOpaque) return;
  }
  for (const key of fieldKeys(value)) {
    const { get, value: held } = getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if (!get) picture.fields.set(key, refer(held, depth));
    else if (depth > 0) picture.fields.set(key, refer(readQuietly(value, key), depth - 1));
  }
}

function developInstance(value: object, picture: Picture, depth: number, refer: Refer): void {
  const kind = collectionKind(value);
  const tag = tagOf(value);
  const name = className(value);
  picture.name = name === kind ? '' : name;
  const bytes = bytesOf(value, tag);
  if (kind) {
    const members = [...(value as Iterable<unknown>)];
    picture.kind = kind;
    picture.list = (kind === 'Map' ? members.flat() : members).map((member) =>
      refer(member, depth),
    );
  } else if (bytes) {
    picture.list = [...(isIterable(value) ? (value as Iterable<Snapshot>) : bytes)];
  } else if (tag === 'Date') {
    picture.text = (value as Date).toJSON() ?? 'invalid';
  } else if (tag === 'Error' || tag === 'DOMException') {
    picture.text = String((value as Error).message);
  } else if (tag === 'RegExp') {
    picture.text = String(value);
  } else if (tag === 'Promise') {
    // Its keys are the bookkeeping of Node's async hooks.
    picture.veiled = value;
    picture.isOpaque = true;
  } else if (depth > 0) {
    picture.veiled = value;
    for (const key of gettersOf(value)) {
      picture.fields.set(key, refer(readQuietly(value, key), depth - 1));
    }
    if (fieldKeys(value).length > 0) return;
    const members = quietly(() => revealed(value));
    picture.list = (members ?? []).map((member) => refer(member, depth - 1));
    picture.isOpaque = !members && picture.fields.size === 0;
  }
}

/** What an instance with no public field tells of itself, by the standard methods. */
function revealed(value: object): unknown[] | undefined {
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
