// All the states of a `reducing` start from one identity. An `op` that changes it is right in a
// single run with a single state, so results stay as they are. With a second state it gets a warning.

import { isDate, isIterable, isObject, ownKeys, tagOf } from '@foldwise/checks';

/** A change beyond this many of an identity's values goes unseen. */
const MAX_VALUES = 10_000;

/** The identities that some `op` has changed. One that grows from run to run is not read again. */
const changed = new WeakSet<object>();

/** Warns, once, if `op` changes the identity of a collector that has more than one state. */
export class IdentityWatch {
  readonly #identity: object;
  #states = 0;
  #hasWarned = false;
  /** The identity as a run found it. Between runs there is none: a change then is not `op`'s. */
  #before: unknown[] | undefined;

  constructor(identity: object) {
    this.#identity = identity;
  }

  countState(): void {
    this.#states++;
  }

  /** A thread gives no result, so it must look here. It looks ever less often, as groups add up. */
  beforeFirstItem(): void {
    if (!this.#before && !changed.has(this.#identity)) this.#before = contentsOf(this.#identity);
    else if (Number.isInteger(Math.log2(this.#states))) this.#look();
  }

  beforeResult(): void {
    this.#look();
    this.#before = undefined;
  }

  #look(): void {
    const identity = this.#identity;
    if (this.#before && !areSame(this.#before, contentsOf(identity))) changed.add(identity);
    if (this.#hasWarned || this.#states < 2 || !changed.has(identity)) return;
    this.#hasWarned = true;
    console.warn(
      'reducing: op has changed the identity, which all groups, parts and runs share, so their ' +
        'results are mixed. Return a new value from op, or use Collector.of, whose supplier makes ' +
        'a fresh state for each.',
    );
  }
}

function areSame(left: unknown[], right: unknown[]): boolean {
  return left.length === right.length && left.every((value, i) => Object.is(value, right[i]));
}

/** All that can be reached from `root`, shallowest first. */
function contentsOf(root: object): unknown[] {
  const contents: unknown[] = [];
  const objects = new Set([root]);
  try {
    for (const object of objects) {
      for (const member of membersOf(object)) {
        if (contents.push(member) === MAX_VALUES) return contents;
        if (isObject(member)) objects.add(member);
      }
    }
  } catch {
    // What cannot be read, such as a revoked proxy, must not fail a run that never touches it.
  }
  return contents;
}

/** It calls no getter, which could have effects of its own. */
function* membersOf(value: object): Iterable<unknown> {
  const tag = tagOf(value);
  if (isDate(value)) yield value.getTime();
  else if (isIterable(value) && /^(Map|Set|\w*Array)$/.test(tag)) {
    const { size, length } = value as { size?: number; length?: number };
    yield size ?? length;
    for (const member of value) yield* tag === 'Map' ? (member as unknown[]) : [member];
  } else {
    const names = ownKeys(value);
    yield names.length;
    for (const name of names) yield* [name, Object.getOwnPropertyDescriptor(value, name)?.value];
  }
}
