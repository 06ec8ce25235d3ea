import type { Inputs } from '../inputs.js';
import { type Check, type Counterexample, search } from '../search.js';
import type { Subject } from '../subject.js';
import { identityFinish, stopsInOneRun, stopsInParts, unordered } from './characteristics.js';
import { finisherLeavesState } from './finisher.js';
import { agreesWithOracle } from './oracle.js';
import { apartFromRounding, blamesRounding } from './rounding.js';
import { emptyPartsChangeNothing, splitsAgree } from './splits.js';
import { independent, repeatable } from './states.js';
import { codecRoundTrip, portable } from './round-trips.js';

/** The first law that the collector breaks, and the smallest input found on which it does. */
export function firstFault(subject: Subject, inputs: Inputs): Counterexample | undefined {
  let found: Counterexample | undefined;
  for (const check of checksFor(subject)) found ??= faultOf(subject, check, inputs);
  if (found && ['independent', 'repeatable', 'items'].includes(found.violation.law)) return found;
  // State kept outside the collector's own can take many runs to show, and then breaks any law.
  const drift = search(subject, repeatable, inputs);
  return drift && (!found || drift.violation.law === 'repeatable') ? drift : found;
}

/** A difference that is only rounding is reported if no other is found. */
function faultOf(subject: Subject, check: Check, inputs: Inputs): Counterexample | undefined {
  const found = search(subject, check, inputs);
  if (!found || !blamesRounding(found.violation)) return found;
  return search(subject, apartFromRounding(check), inputs) ?? found;
}

/**
 * The checks that apply to a collector. Each relies on those before it having passed on every
 * input, which is what lets it name a cause. Throws and changed items are caught in all of them.
 */
function checksFor(subject: Subject): Check[] {
  const { canMerge, collector, settings } = subject;
  const stops = subject.declares('SHORT_CIRCUIT');
  const checks: [applies: boolean, check: Check][] = [
    [true, independent],
    [true, finisherLeavesState],
    [subject.declares('IDENTITY_FINISH'), identityFinish],
    [stops, stopsInOneRun],
    [settings.oracle !== undefined, agreesWithOracle],
    [canMerge, splitsAgree],
    [canMerge, emptyPartsChangeNothing],
    [canMerge && stops, stopsInParts],
    [subject.declares('UNORDERED'), unordered],
    [collector.codec !== undefined, codecRoundTrip],
    [settings.portable, portable],
  ];
  return checks.filter(([applies]) => applies).map(([, check]) => check);
}
