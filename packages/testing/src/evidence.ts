// A collector that breaks no law has passed only if the laws had something to compare.

import { hasMethod, show, tagOf } from '@foldwise/checks';
import { renderOutcome } from './findings.js';
import type { Input, Inputs } from './inputs.js';
import { firstFault } from './laws/index.js';
import type { Counterexample } from './search.js';
import { Subject } from './subject.js';
import { difference } from './values/difference.js';
import { pathTo, type Place, placesIn, opaqueValuesIn } from './values/places.js';
import { isObjectSnapshot, type ObjectSnapshot, type Snapshot } from './values/snapshot.js';
import { type Finding, Violation } from './violation.js';

/** A part of a result that the checker cannot see into. */
interface OpaquePart {
  readonly input: Input;
  readonly path: string;
  readonly object: object;
  /** Whether the results of all inputs look the same. */
  readonly isTotal: boolean;
}

/** Why the laws that held prove nothing, if that is so. */
export function lackOfEvidence(subject: Subject, inputs: Inputs): Counterexample | undefined {
  return onlyThrows(subject, inputs) ?? opaqueResult(subject, inputs);
}

function onlyThrows(subject: Subject, inputs: Inputs): Counterexample | undefined {
  if (accepted(subject, inputs).some((input) => input.length > 0)) return undefined;
  const input = inputs.examples.slice(0, 1);
  const outcome = subject.expected(input);
  const facts = { actual: renderOutcome(outcome) };
  const thrown = { cause: outcome.thrown?.error };
  const cause =
    'every input with an item throws, so no result was compared: mend the throw, or add items that the collector accepts.';
  return { input, violation: untested(subject, { facts, thrown, cause }) };
}

/** Equal states give equal results, so where a result is opaque, the states are checked instead. */
function opaqueResult(subject: Subject, inputs: Inputs): Counterexample | undefined {
  const { equals, oracle } = subject.settings;
  // A class that shows some of what it holds is trusted to show what matters.
  const part = equals ? undefined : findOpaquePart(subject, inputs, ({ opaque }) => !opaque);
  if (!part) return undefined;
  const asking = (facts: Finding['facts'], plan?: Finding['plan']): Violation =>
    untested(subject, { plan, facts, cause: askForEquals(part) });

  const states = statesOf(subject);
  const fault = firstFault(states, inputs);
  if (fault) {
    const { facts, plan } = fault.violation.finding;
    const note = 'these are the states, which differ, so the results may too';
    return { input: fault.input, violation: asking({ ...facts, note }, plan) };
  }
  const isOracleUntested = oracle !== undefined && part.isTotal;
  if (!isOracleUntested && !findOpaquePart(states, inputs, () => true)) return undefined;
  const result = renderOutcome(subject.expected(part.input));
  return { input: part.input, violation: asking({ result }) };
}

/** The same collector, with its state, as the codec gives it, for a result. */
function statesOf({ caller, collector, settings, examples }: Subject): Subject {
  const { codec, characteristics } = collector;
  const unfinished = {
    ...collector,
    finisher: (state: unknown) => (codec ? codec.encode(state) : state),
    characteristics: new Set([...characteristics].filter((name) => name !== 'IDENTITY_FINISH')),
  };
  const ownSettings = { ...settings, oracle: undefined, portable: false };
  return new Subject(caller, unfinished, ownSettings, examples);
}

function findOpaquePart(
  subject: Subject,
  inputs: Inputs,
  enters: (node: ObjectSnapshot) => boolean,
): OpaquePart | undefined {
  const candidates = accepted(subject, inputs);
  // With few items a result may hold a mere marker, such as an instance of a class None.
  const input = candidates.reduce((a, b) => (new Set(b).size > new Set(a).size ? b : a));
  const { snapshot } = subject.expected(input);
  const isTotal = candidates.every(
    (other) => !difference(snapshot, subject.expected(other).snapshot),
  );
  // What another run gives too is a constant, such as a logger, and holds nothing of the items.
  const constants = opaqueValuesIn(subject.run(input).snapshot);

  for (const place of placesIn(snapshot, (node) => !node.isItem && enters(node))) {
    const node = place.snapshot;
    if (!isObjectSnapshot(node) || !node.opaque) continue;
    if (isTotal || (node.isFullyOpaque && !constants.includes(node.opaque) && !isMethod(place))) {
      return { input, path: pathTo(place), object: node.opaque, isTotal };
    }
  }
  return undefined;
}

/** Whether the place holds a function beside fields of data, which it is taken to work on. */
function isMethod({ snapshot, parent }: Place): boolean {
  const isFunction = (field: Snapshot): boolean =>
    isObjectSnapshot(field) && field.kind === 'Function';
  const owner = parent?.snapshot;
  return (
    isFunction(snapshot) && isObjectSnapshot(owner) && ![...owner.fields.values()].every(isFunction)
  );
}

/** The systematic inputs that give a result. */
function accepted(subject: Subject, { systematic }: Inputs): Input[] {
  return systematic.filter((input) => !subject.expected(input).thrown);
}

function askForEquals({ path, object }: OpaquePart): string {
  const advice =
    tagOf(object) === 'Promise'
      ? 'An equals cannot wait for it: check the collector without the step that makes the promise.'
      : 'Pass an equals that compares what two results hold.';
  return `result${path} is ${describe(object)}, and the checker cannot see into it. ${advice}`;
}

function describe(object: object): string {
  if (typeof object === 'function') return 'a function';
  return hasMethod(object, 'next') ? 'an iterator' : show(object);
}

function untested(subject: Subject, finding: Omit<Finding, 'law'>): Violation {
  const law = subject.canMerge ? 'split' : 'repeatable';
  return new Violation({ ...finding, law, isUntested: true });
}
