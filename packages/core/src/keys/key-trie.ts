import { isDate, isObject, isRecord, symbolKeys } from '../values.js';
import { Lookup } from './lookup.js';

const MAX_DEPTH = 32;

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
  /** The next nodes for any other value. */
  values: Lookup<Node> | undefined;
}

const emptyNode = (): Node => ({ slot: -1, shapes: undefined, values: undefined });

/** A tree in which keys that are equal by value lead to the same node. */
export class KeyTrie {
  private readonly root = emptyNode();
  /** Where a search ends that leaves the tree. Nothing leads on from it. */
  private readonly nowhere = emptyNode();
  /** Whether a walk makes the nodes that it lacks. */
  private isAdding = false;

  /** `factory` is the one to blame for a bad key. */
  constructor(private readonly factory: string) {}

  /** The slot of the key, or -1. */
  find(key: object): number {
    this.isAdding = false;
    return this.walk(this.root, key, 0).slot;
  }

  add(key: object, slot: number): void {
    this.isAdding = true;
    this.walk(this.root, key, 0).slot = slot;
  }

  private walk(from: Node, key: object, depth: number): Node {
    if (depth === MAX_DEPTH) throw this.tooDeep();
    if (!Array.isArray(key)) return this.walkObject(from, key, depth);
    let node = this.shape(from, arrayOf(key.length));
    for (let i = 0; i < key.length; i++) node = this.member(node, key[i], depth);
    return node;
  }

  private walkObject(from: Node, key: object, depth: number): Node {
    if (!isRecord(key)) return this.value(this.shape(from, DATE), (key as Date).getTime());
    const names = sortedNames(key);
    let node = this.shape(from, recordOf(names.length));
    for (const name of names) node = this.member(this.value(node, name), key[name], depth);
    return node;
  }

  private member(from: Node, member: unknown, depth: number): Node {
    const isNested = typeof member === 'object' && isComposite(member);
    return isNested ? this.walk(from, member, depth + 1) : this.value(from, member);
  }

  private shape(from: Node, shape: number): Node {
    return (
      from.shapes?.[shape] ??
      (this.isAdding ? ((from.shapes ??= [])[shape] = emptyNode()) : this.nowhere)
    );
  }

  private value(from: Node, value: unknown): Node {
    return (
      from.values?.get(value) ??
      (this.isAdding ? (from.values ??= new Lookup()).add(value, emptyNode()) : this.nowhere)
    );
  }

  private tooDeep(): RangeError {
    return new RangeError(
      `${this.factory}: a key is cyclic, or nested deeper than ${MAX_DEPTH}. Use an id as the key.`,
    );
  }
}

function sortedNames(record: object): PropertyKey[] {
  const names: PropertyKey[] = Object.keys(record);
  // A key has few names, and for so few an insertion sort is several times as fast as `sort`.
  if (names.length > 8) names.sort();
  for (let i = 1; i < names.length; i++) {
    const name = names[i] as string;
    let at = i;
    for (; at > 0 && (names[at - 1] as string) > name; at--) names[at] = names[at - 1];
    names[at] = name;
  }
  const symbols = symbolKeys(record);
  if (symbols.length === 0) return names;
  return names.concat(symbols.sort((a, b) => (String(a) < String(b) ? -1 : 1)));
}
