import type { Check } from '../search.js';
import type { Subject } from '../subject.js';
import { identityFinish, stopsInOneRun, stopsInParts, unordered } from './characteristics.js';
import { finisherLeavesState } from './finisher.js';
import { agreesWithOracle } from './oracle.js';
import { emptyPartsChangeNothing, splitsAgree } from './splits.js';
import { independent } from './states.js';
import { codecRoundTrip, portable } from './travel.js';

/**
 * The checks that apply to a collector. Each relies on those before it having passed on every
 * input, which is what lets it name a cause. Throws and changed items are caught in all of them.
 */
export function checksFor(subject: Subject): Check[] {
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
