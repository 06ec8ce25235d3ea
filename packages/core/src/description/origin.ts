// A collector hides its description under one symbol, and so does each of its members, which is
// how `Collector.of` traces a spread of it. A copy or a proxy may well show the symbol too, so
// a description counts only for the very members that it lists.

import { type Description, refuseToCombine } from './description.js';
import type { Callback } from './wiring.js';

// Registered, so that another copy of this library can read a shape.
const DESCRIPTION = Symbol.for('foldwise.description');

/** Tells our descriptions from another copy's, which may be wired in other ways. */
const THIS_COPY = {};

type Member = 'supplier' | 'accumulator' | 'combiner' | 'finisher' | 'codec';
type Members = { readonly [Name in Member | 'characteristics' | 'isDone']?: unknown };

interface Mark {
  readonly description: Description;
  readonly copy: object;
}

interface Marked {
  [DESCRIPTION]?: Mark;
}

/** Hides a description in the collector that has its members. */
export function mark(collector: object, description: Description): void {
  const value: Mark = { description, copy: THIS_COPY };
  Object.defineProperty(collector, DESCRIPTION, { value });
  // A member that an adapter shares with its downstream stays the downstream's.
  const { supplier, accumulator, combiner, finisher, codec } = description;
  (supplier as Marked)[DESCRIPTION] ??= value;
  (accumulator as Marked)[DESCRIPTION] ??= value;
  (finisher as Marked)[DESCRIPTION] ??= value;
  if (combiner !== refuseToCombine) (combiner as Marked)[DESCRIPTION] ??= value;
  if (codec) (codec as Marked)[DESCRIPTION] ??= value;
}

/** The description of a collector that was built here, and still has all its own members. */
export function descriptionOf(collector: Members | undefined): Description | undefined {
  const own = ownDescription(collector);
  const isIntact =
    own &&
    own.supplier === collector?.supplier &&
    own.accumulator === collector.accumulator &&
    own.combiner === collector.combiner &&
    own.finisher === collector.finisher &&
    own.characteristics === collector.characteristics &&
    own.isDone === collector.isDone &&
    own.codec === collector.codec;
  return isIntact ? own : undefined;
}

/** The collector, of any copy of this library, from which `spec` took one of its members. */
export function originOf(spec: Members, name: Member): Description | undefined {
  const origin = (spec[name] as Marked | undefined)?.[DESCRIPTION]?.description;
  return origin?.[name] === spec[name] ? origin : undefined;
}

/** The collector built here whose accumulator a function is, if any. */
export function accumulatedBy(callback: Callback): Description | undefined {
  const own = ownDescription(callback);
  return own?.accumulator === callback ? own : undefined;
}

function ownDescription(value: unknown): Description | undefined {
  const found = (value as Marked | undefined)?.[DESCRIPTION];
  return found?.copy === THIS_COPY ? found.description : undefined;
}
