import type { Input } from './inputs.js';
import { type Plan, renderPlan } from './plans.js';
import { render } from './values/render.js';

/**
 * A rule that every collector must follow.
 *
 * - `no-throw`: no member throws on the given items, or on none, unless `mayThrow` is set.
 * - `items`: no member changes an item.
 * - `independent`: what one state takes in does not show in another.
 * - `repeatable`: a second run gives the same result.
 * - `finisher`: the finisher leaves the state as it was.
 * - `oracle`: the result is the one that `oracle` gives.
 * - `split`: every split and merge tree gives the result of one run, also with more items after.
 * - `empty`: merging with an empty state, on either side, changes nothing.
 * - `IDENTITY_FINISH`, `UNORDERED`, `SHORT_CIRCUIT`: the characteristic is true, if declared.
 *   Runners act on `CONCURRENT` only together with `UNORDERED`, whose law covers it.
 * - `codec`: a state that is encoded and decoded goes on as before.
 * - `portable`: a state survives the trip to a worker, if `portable` is set.
 */
export type Law =
  | 'no-throw'
  | 'items'
  | 'independent'
  | 'repeatable'
  | 'finisher'
  | 'oracle'
  | 'split'
  | 'empty'
  | 'IDENTITY_FINISH'
  | 'UNORDERED'
  | 'SHORT_CIRCUIT'
  | 'codec'
  | 'portable';

const STATEMENTS: Record<Law, string> = {
  'no-throw': 'it must not throw on the given items',
  items: 'it must not mutate its items',
  independent: 'its states must be independent of each other',
  repeatable: 'a second run must give the same result',
  finisher: 'the finisher must leave the state as it was',
  oracle: 'its result must be that of the oracle',
  split: 'every split must give the result of one run',
  empty: 'merging with an empty state must change nothing',
  IDENTITY_FINISH: 'the state must equal the result',
  UNORDERED: 'any order of items must give the identical result',
  SHORT_CIRCUIT: 'once isDone is true, no later item may change the result',
  codec: 'a decoded state must go on as the original would',
  portable: 'a state must survive the trip to a worker',
};

export interface Finding {
  readonly law: Law;
  readonly cause: string;
  /** Whether the fault lies with the check, so that the law may yet hold. */
  readonly isUntested?: boolean;
  readonly plan?: Plan | undefined;
  /** Lines of the report, by their labels. */
  readonly facts?: Readonly<Record<string, string>> | undefined;
  readonly thrown?: ErrorOptions | undefined;
}

/** What a check throws. It never reaches the user, so it is no `Error` and costs no stack trace. */
export class Violation {
  readonly law: Law;
  readonly thrown: ErrorOptions | undefined;

  constructor(readonly finding: Finding) {
    this.law = finding.law;
    this.thrown = finding.thrown;
  }
}

/** Runs what is known to work but for one change, so that a throw is put down to that change. */
export function blaming<V>(law: Law, cause: () => string, action: () => V): V {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Violation) || error.law !== 'no-throw') throw error;
    throw new Violation({ ...error.finding, law, cause: cause() });
  }
}

export function report({ finding }: Violation, input: Input, seed: number): string {
  const { law, plan, facts, cause, isUntested } = finding;
  const lines = {
    items: render(input),
    ...(plan && plan.kind !== 'part' && { split: renderPlan(plan, input) }),
    ...facts,
    seed: String(seed),
  };
  return [
    `${isUntested ? 'The checker cannot test' : 'The collector breaks'} the law "${law}": ${STATEMENTS[law]}.`,
    '',
    ...Object.entries(lines).map(([label, text]) => `  ${`${label}:`.padEnd(10)}${text}`),
    '',
    `Likely cause: ${cause}`,
  ].join('\n');
}
