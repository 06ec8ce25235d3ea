// All the states of a `reducing` start from one identity. An `op` that changes it is right in a
// single run with a single state, so results stay as they are. With a second state it gets a
// warning, and so it does under `running`, whose results would all be one object.

import { isDate, isIterable, isObject, ownKeys, tagOf } from '@foldwise/checks';
import { isForSnapshots } from '@foldwise/core/internal';

/** A change beyond this many of an identity's values goes unseen. */
const MAX_VALUES = 10_000;
/** Under `running`, a first change after this many items goes unseen. */
const MAX_SNAPSHOTS = 100;

/** The identities that some `op` has changed. One that grows from run to run is not read again. */
const changed = new WeakSet<object>();

/** Warns, once, if `op` changes the identity of a collector whose states or results share it. */
export class IdentityWatch {
  readonly #identity: object;
  #states = 0;
  /** How many more of the results of `running` to look at. */
  #snapshots = 0;
  #hasWarned = false;
  /** The identity as a run found it. Between runs there is none: a change then is not `op`'s. */
  #before: unknown[] | undefined;

  constructor(identity: object) {
    this.#identity = identity;
  }

  countState(): void {
    this.#states++;
    if (isForSnapshots()) this.#snapshots = MAX_SNAPSHOTS;
  }

  /** A thread gives no result, so it must look here. It looks ever less often, as groups add up. */
  beforeFirstItem(): void {
    if (!this.#before && !changed.has(this.#identity)) this.#remember();
    else if (Number.isInteger(Math.log2(this.#states))) this.#look();
  }

  /** Before `op` is handed the identity again, which a result of `running` may have been. */
  beforeLaterItem(): void {
    if (this.#snapshots > 0 && --this.#snapshots > 0) this.#remember();
  }

  beforeResult(): void {
    this.#look();
    this.#before = undefined;
  }

  #remember(): void {
    if (!changed.has(this.#identity)) this.#before = contentsOf(this.#identity);
  }

  #look(): void {
    const identity = this.#identity;
    if (this.#before && !areSame(this.#before, contentsOf(identity))) changed.add(identity);
    const isShared = this.#states > 1 || this.#snapshots > 0;
    if (this.#hasWarned || !isShared || !changed.has(identity)) return;
    this.#hasWarned = true;
    console.warn(
      'reducing: op has changed the identity, which all groups, parts and runs share, so their ' +
        'results are mixed, and a later item changes an earlier result. Return a new value from op, or use Collector.of, whose supplier makes ' +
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
