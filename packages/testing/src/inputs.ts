import { type Arbitrary, array, nat, sample } from 'fast-check';
import type { Settings } from './options.js';

export type Input = readonly unknown[];

export interface Inputs {
  /** The example items: those given, or a sample of the arbitrary. */
  readonly examples: Input;
  /** Tried in this order, whatever the seed. */
  readonly systematic: readonly Input[];
  /** Draws the random inputs. */
  readonly random: Arbitrary<unknown[]>;
  /** An arbitrary that can shrink one of the systematic inputs. */
  readonly shrinkerOf: (input: Input) => Arbitrary<unknown[]>;
  readonly runs: number;
  readonly seed: number;
}

/** How many inputs of each short length are tried: all that there are, up to this many. */
const SHORT_QUOTAS = [1, 256, 256, 128, 32, 8];
/** Every length up to this one is tried, for the faults that show at one size alone. */
const EVERY_LENGTH = 24;
/** Long enough to fill the limit of a collector such as "the first hundred". */
const LONGEST = 128;

export function inputsFrom({ items, runs, seed }: Settings): Inputs {
  const isGiven = Array.isArray(items);
  const item = isGiven ? oneOf(items) : (items as Arbitrary<unknown>);
  const examples: Input = isGiven ? [...items] : sample(item, { seed, numRuns: 8 });
  const random = listOf(item);
  return {
    examples,
    systematic: [...shortInputs(examples), ...longInputs(examples)],
    random,
    // A mapped arbitrary can shrink only what it has just drawn.
    shrinkerOf: (input) =>
      random.canShrinkWithoutContext(input) ? random : listOf(oneOf(examples)),
    runs,
    seed,
  };
}

function listOf(item: Arbitrary<unknown>): Arbitrary<unknown[]> {
  return array(item, { maxLength: LONGEST, size: 'small' });
}

/** Any of the examples, shrinking towards the first. */
function oneOf(examples: Input): Arbitrary<unknown> {
  return nat(examples.length - 1).map(
    (index) => examples[index],
    (item) => examples.findIndex((example) => Object.is(example, item)),
  );
}

function shortInputs(examples: Input): Input[] {
  const base = examples.length;
  return SHORT_QUOTAS.flatMap((quota, length) => {
    const all = base ** length;
    return times(Math.min(all, quota), (i) => {
      // An input is a number in this base. Steps of the golden ratio spread a sample evenly.
      const code = all <= quota ? i : ((i * 0.6180339887498949) % 1) * all;
      return times(length, (at) => examples[Math.floor(code / base ** (length - 1 - at)) % base]);
    });
  });
}

function longInputs(examples: Input): Input[] {
  const count = examples.length;
  const cycle = (length: number, from: number): Input =>
    times(length, (i) => examples[(from + i) % count]);
  const inBlocks = times(LONGEST / 2, (i) => examples[Math.floor((i * count * 2) / LONGEST)]);
  const chunks = Math.min(Math.ceil(count / LONGEST), 8);
  return [
    ...times(EVERY_LENGTH + 1, (length) => cycle(length, length)).slice(SHORT_QUOTAS.length),
    ...examples.slice(0, 8).map((example) => times(EVERY_LENGTH, () => example)),
    inBlocks,
    [...inBlocks].reverse(),
    ...times(chunks, (chunk) => cycle(LONGEST, chunk * LONGEST)),
    ...examples.slice(0, 4).map((example) => times(LONGEST, () => example)),
  ];
}

export function times<V>(length: number, make: (index: number) => V): V[] {
  return Array.from({ length }, (_, index) => make(index));
}
