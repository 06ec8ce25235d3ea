import type { Input } from './inputs.js';
import { Memento } from './values/memento.js';
import { renderSnapshot } from './values/render.js';
import { Snapshotter } from './values/snapshot.js';
import { Violation } from './violation.js';

interface Entry {
  readonly id: number;
  memento: Memento;
}

/** How many of an item's objects are checked after each run. An item may lead to a whole database. */
const SHALLOW_REACH = 32;
const NEGATIVE_ZERO = Symbol('-0');

/**
 * Guards the items of a check. The collector gets the user's own objects, since a copy would
 * lose their identity and private fields, so any change to them has to be noticed and undone.
 */
export class Items {
  /** Takes snapshots of results, getters included. */
  readonly results = new Snapshotter({ readsGetters: true });
  /** Takes snapshots of states. It runs none of the user's code, which could change them. */
  readonly states = new Snapshotter({ readsGetters: false });
  private readonly entries = new Map<unknown, Entry>();

  /** A text that is the same for the same items in the same order. */
  keyOf(input: Input): string {
    return input.map((item) => this.entryOf(item).id).join();
  }

  /** The items so far that have changed, however deep inside. */
  changed(): Input {
    return [...this.entries]
      .filter(([, { memento }]) => memento.hasChanged(Infinity))
      .map(([item]) => item);
  }

  /** Undoes any change within `reach` of the items, and returns the violation that it is. */
  restore(input: Input, changedBy: string, reach = SHALLOW_REACH): Violation | undefined {
    const changed = [...new Set(input)].filter((item) =>
      this.entryOf(item).memento.hasChanged(reach),
    );
    if (changed.length === 0) return undefined;
    const facts = {
      expected: `${renderSnapshot(this.results.take(changed[0]))}  (the item before)`,
      actual: `${renderSnapshot(new Snapshotter({ readsGetters: true }).take(changed[0]))}  (after)`,
    };
    const entries = changed.map((item) => this.entryOf(item));
    for (const entry of entries) entry.memento.restore();
    // A private field with no setter stays changed, and must not be blamed on the next input.
    entries.forEach((entry, i) => (entry.memento = new Memento(changed[i])));
    const cause = `${changedBy} changes an item, perhaps one that became part of the state: copy it first.`;
    return new Violation({ law: 'items', facts, cause });
  }

  private entryOf(item: unknown): Entry {
    const key = Object.is(item, -0) ? NEGATIVE_ZERO : item;
    let entry = this.entries.get(key);
    if (!entry) {
      this.results.cacheItem(item);
      this.states.cacheItem(item);
      entry = { id: this.entries.size, memento: new Memento(item) };
      this.entries.set(key, entry);
    }
    return entry;
  }
}
