// From a user's gatherer to a description, and back to members that a user may spread.

import {
  badArgument,
  checkSynchronous,
  hasMethod,
  identity,
  isObject,
  looksLikeCollector,
  looksLikeGatherer,
  tagOf,
} from '@foldwise/checks';
import type { Codec } from '@foldwise/core';
import type { Shape } from '@foldwise/core/internal';
import type { Gatherer } from './gatherer.js';

export type Push<U> = (output: U) => boolean;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each gatherer has its own
type Callback = (...values: any[]) => any;

/** A gatherer as the library knows it: its members, checked and bound, and what they cannot say. */
export interface GathererDescription<T, A, U> extends Omit<Gatherer<T, A, U>, 'integrator'> {
  /** The integrator. It is handed `callback`, as a leaf is, to give that a call site of its own. */
  readonly integrate: (state: A, item: T, push: Push<U>, callback: Callback) => A;
  readonly callback: Callback;
  readonly shape: Shape;
  /** Whether the state can travel as it is, so that a codec only gives its stored form. */
  readonly isPlain: boolean;
}

/** What a published initializer knows of its state. Another copy of this library reads it too. */
interface Origin {
  readonly initializer: unknown;
  readonly codec: unknown;
  readonly shape: Shape;
  readonly isPlain: boolean;
}

const ORIGIN = Symbol.for('foldwise.gatherer');

/** The description behind each published integrator. */
const integrators = new WeakMap<object, { integrate: Callback; callback: Callback }>();

/** The public members of a description, marked so that a spread of them can be traced. */
export function membersOf<T, A, U>(description: GathererDescription<T, A, U>): Gatherer<T, A, U> {
  const { integrate, callback, finisher, isDone, codec, shape, isPlain } = description;
  const initializer = (): A => description.initializer();
  const integrator = (state: A, item: T, push: Push<U>): A =>
    integrated(state, item, integrate(state, item, push, callback));
  const origin: Origin = { initializer, codec, shape, isPlain };
  Object.defineProperty(initializer, ORIGIN, { value: origin });
  integrators.set(integrator, description);
  return {
    initializer,
    integrator,
    ...(finisher && { finisher }),
    ...(isDone && { isDone }),
    ...(codec && { codec }),
  };
}

/** The description of any gatherer that is given as the argument `name` of `factory`. */
export function adoptGatherer<T, A, U>(
  factory: string,
  spec: Gatherer<T, A, U>,
  name = 'gatherer',
): GathererDescription<T, A, U> {
  checkMembers(factory, name, spec);
  const { initializer, finisher, isDone, codec } = spec;
  const origin = (initializer as { [ORIGIN]?: Origin })[ORIGIN];
  const keepsState = origin?.initializer === initializer && origin.codec === codec;
  const known = integrators.get(spec.integrator);
  return {
    initializer: initializer.bind(spec),
    integrate: known?.integrate ?? ((state, item, push) => spec.integrator(state, item, push)),
    callback: known?.callback ?? identity,
    finisher: finisher?.bind(spec),
    isDone: isDone?.bind(spec),
    codec: codec && boundCodec(codec),
    shape: keepsState ? origin.shape : { factory: 'custom' },
    isPlain: keepsState ? origin.isPlain : !codec,
  };
}

function boundCodec<A>(codec: Codec<A>): Codec<A> {
  return { encode: codec.encode.bind(codec), decode: codec.decode.bind(codec) };
}

/** The state that an integrator returned, unless it returned none, or a promise of one. */
export function integrated<A>(before: A, item: unknown, after: A): A {
  return after === before ? after : checkNewState(before, item, after);
}

function checkNewState<A>(before: A, item: unknown, after: A): A {
  if (after === undefined) {
    throw new TypeError(
      'Gatherer: the integrator returned undefined. It must return the state: is a return missing?',
    );
  }
  if (isObject(after) && after !== item && hasMethod(after, 'then') && !hasMethod(before, 'then')) {
    throw new TypeError(
      'Gatherer: the integrator returned a promise, but it must be synchronous. ' +
        'Await in the source instead.',
    );
  }
  return after;
}

function checkMembers<T, A, U>(factory: string, name: string, spec: Gatherer<T, A, U>): void {
  if (!looksLikeGatherer(spec) && (!isObject(spec) || looksLikeCollector(spec))) {
    throw badArgument(factory, name, 'a gatherer', spec, adviceFor(spec));
  }
  const { initializer, integrator, finisher, isDone, codec } = spec;
  checkSynchronous(factory, 'initializer', initializer);
  checkPushes(factory, 'integrator', integrator);
  if (finisher !== undefined) checkPushes(factory, 'finisher', finisher);
  if (isDone !== undefined) checkSynchronous(factory, 'isDone', isDone);
  if (codec !== undefined && !(hasMethod(codec, 'encode') && hasMethod(codec, 'decode'))) {
    throw badArgument(factory, 'codec', 'an object with encode and decode', codec);
  }
}

function adviceFor(value: unknown): string | undefined {
  if (looksLikeCollector(value)) return 'Wrap it, as running(c) or windowFixed(n, c).';
  return typeof value === 'function' ? 'If it is a factory, call it.' : undefined;
}

/** The body of a generator function would never run, and its outputs would be lost in silence. */
function checkPushes(factory: string, name: string, member: unknown): void {
  checkSynchronous(factory, name, member);
  if (tagOf(member).endsWith('GeneratorFunction')) {
    throw badArgument(factory, name, 'a plain function', member, 'Call push in place of yield.');
  }
}
