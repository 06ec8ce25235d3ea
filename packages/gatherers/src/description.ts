// From a user's gatherer to a description, and back to members that a user may spread.

import {
  badArgument,
  checkSynchronous,
  hasMethod,
  integrated,
  isObject,
  looksLikeCollector,
  looksLikeGatherer,
  tagOf,
} from '@foldwise/checks';
import type { Codec } from '@foldwise/core';
import type { Callback, Description, Shape } from '@foldwise/core/internal';

export type Push<U> = (output: U) => boolean;

/** A gatherer as the library knows it: its members, checked and bound, and what they cannot say. */
export interface GathererDescription<A, U> {
  readonly initializer: () => A;
  /** The object whose methods take the items. It is their `this`. */
  readonly owner: { readonly integrator: Callback; readonly isDone?: Callback | undefined };
  /** A built-in runs a collector, and its integrator is also handed the accumulator of that. */
  readonly collector: Description | undefined;
  readonly finisher?: ((state: A, push: Push<U>) => void) | undefined;
  readonly codec?: Codec<A> | undefined;
  /** Whether the state can travel as it is, so that a codec only gives its stored form. */
  readonly isPlain: boolean;
  readonly shape: Shape;
}

/** The members of a `Gatherer`, with the type of its items erased. */
type Members<A, U> = Pick<GathererDescription<A, U>, 'initializer' | 'finisher' | 'codec'> &
  GathererDescription<A, U>['owner'];

/** What a published initializer knows of its state. Another copy of this library reads it too. */
interface Origin {
  readonly initializer: unknown;
  readonly codec: unknown;
  readonly shape: Shape;
  readonly isPlain: boolean;
}

const ORIGIN = Symbol.for('foldwise.gatherer');

/** How each published integrator takes items, and the `isDone` that was published with it. */
const published = new WeakMap<
  object,
  Pick<GathererDescription<unknown, unknown>, 'owner' | 'collector'> & { isDone: unknown }
>();

/** The public members of a description, marked so that a spread of them can be traced. */
export function membersOf<A, U>(description: GathererDescription<A, U>): Members<A, U> {
  const { owner, collector, finisher, codec, shape, isPlain } = description;
  const initializer = (): A => description.initializer();
  const handed = collector ? [collector.accumulator] : [];
  const integrator = (state: A, item: unknown, push: Push<U>): A =>
    integrated(state, item, owner.integrator(state, item, push, ...handed));
  const isDone = owner.isDone?.bind(owner);
  const origin: Origin = { initializer, codec, shape, isPlain };
  Object.defineProperty(initializer, ORIGIN, { value: origin });
  published.set(integrator, { owner, collector, isDone });
  return {
    initializer,
    integrator,
    ...(finisher && { finisher }),
    ...(isDone && { isDone }),
    ...(codec && { codec }),
  };
}

/** The description of any gatherer that is given as the argument `name` of `factory`. */
export function adoptGatherer<A, U>(
  factory: string,
  spec: Members<A, U>,
  name = 'gatherer',
): GathererDescription<A, U> {
  checkMembers(factory, name, spec);
  const { initializer, finisher, isDone, codec } = spec;
  const origin = (initializer as { [ORIGIN]?: Origin })[ORIGIN];
  const keepsState = origin?.initializer === initializer && origin.codec === codec;
  const known = published.get(spec.integrator);
  const { owner, collector } =
    known && known.isDone === isDone ? known : { owner: spec, collector: undefined };
  return {
    initializer: initializer.bind(spec),
    owner,
    collector,
    finisher: finisher?.bind(spec),
    codec: codec && boundCodec(codec),
    shape: keepsState ? origin.shape : { factory: 'custom' },
    isPlain: keepsState ? origin.isPlain : !codec,
  };
}

function boundCodec<A>(codec: Codec<A>): Codec<A> {
  return { encode: codec.encode.bind(codec), decode: codec.decode.bind(codec) };
}

function checkMembers<A, U>(factory: string, name: string, spec: Members<A, U>): void {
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
