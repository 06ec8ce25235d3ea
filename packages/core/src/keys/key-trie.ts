import { checkDepth, isDate, isObject, isRecord, ownKeys } from '@foldwise/checks';
import { Lookup } from './lookup.js';

// Each composite value starts with a number for its kind and size, so no two spell the same path.
const DATE = 0;
const arrayOf = (length: number): number => 2 * length + 1;
const recordOf = (size: number): number => 2 * size + 2;

/** Whether a key compares by value: a Date, an array or a plain object. */
export function isComposite(key: unknown): key is object {
  return isObject(key) && (Array.isArray(key) || isRecord(key) || isDate(key));
}

interface Node {
  /** The slot of the group whose key ends here, or -1. */
  slot: number;
  /** The next nodes where a composite value starts, by its kind and size. */
  shapes: (Node | undefined)[] | undefined;
  /** The next node for any other value, while there is just one. Most never have a second. */
  only: Node | undefined;
  onlyValue: unknown;
  /** The next nodes for such values, once there are several. */
  values: Lookup<Node> | undefined;
}

function emptyNode(): Node {
  return { slot: -1, shapes: undefined, only: undefined, onlyValue: undefined, values: undefined };
}

/** A tree in which keys that are equal by value lead to the same node. */
export class KeyTrie {
  private readonly root = emptyNode();
  /** Where a search ends that leaves the tree. Nothing leads on from it. */
  readonly #nowhere = emptyNode();
  /** Whether a walk makes the nodes that it lacks. */
  #isAdding = false;

  /** `factory` is the one to blame for a bad key. */
  constructor(private readonly factory: string) {}

  /** The slot of the key, or -1. */
  find(key: object): number {
    this.#isAdding = false;
    return this.#walk(this.root, key, 0).slot;
  }

  add(key: object, slot: number): void {
    this.#isAdding = true;
    this.#walk(this.root, key, 0).slot = slot;
  }

  #walk(from: Node, key: object, depth: number): Node {
    checkDepth(this.factory, depth);
    if (!Array.isArray(key)) return this.#walkObject(from, key, depth);
    let node = this.#shape(from, arrayOf(key.length));
    for (let i = 0; i < key.length; i++) node = this.#member(node, key[i], depth);
    return node;
  }

  #walkObject(from: Node, key: object, depth: number): Node {
    if (!isRecord(key)) return this.#value(this.#shape(from, DATE), (key as Date).getTime());
    const names = sortedNames(key);
    let node = this.#shape(from, recordOf(names.length));
    // All the names come first, so that keys with the same ones share that stretch.
    for (const name of names) node = this.#value(node, name);
    for (const name of names) node = this.#member(node, key[name], depth);
    return node;
  }

  #member(from: Node, member: unknown, depth: number): Node {
    const isNested = typeof member === 'object' && isComposite(member);
    return isNested ? this.#walk(from, member, depth + 1) : this.#value(from, member);
  }

  #shape(from: Node, shape: number): Node {
    return (
      from.shapes?.[shape] ??
      (this.#isAdding ? ((from.shapes ??= [])[shape] = emptyNode()) : this.#nowhere)
    );
  }

  #value(from: Node, value: unknown): Node {
    const next = from.values
      ? from.values.get(value)
      : from.onlyValue === value
        ? from.only
        : undefined;
    return next ?? (this.#isAdding ? grow(from, value) : this.#nowhere);
  }
}

function grow(from: Node, value: unknown): Node {
  if (!from.values) {
    // `===` would never find NaN again.
    if (!from.only && value === value) {
      from.onlyValue = value;
      return (from.only = emptyNode());
    }
    from.values = new Lookup();
    if (from.only) from.values.add(from.onlyValue, from.only);
  }
  return from.values.add(value, emptyNode());
}

/** A key has few names, and for so few an insertion sort is several times as fast as `sort`. */
function sortedNames(record: object): PropertyKey[] {
  const names = ownKeys(record);
  names.forEach((name, at) => {
    for (; at > 0 && String(names[at - 1]) > String(name); at--) names[at] = names[at - 1];
    names[at] = name;
  });
  return names;
}
