import { counting, filtering, groupingBySorted, least, mapping, teeing } from 'foldwise';
import type { Strike } from './strikes.js';

/** For each state, in order: its reports, those with no speed, and its five lowest speeds. */
export const slowestByState = groupingBySorted(
  (strike: Strike) => strike.state?.trim().normalize() || undefined,
  mapping(
    (strike) => strike.knots,
    teeing({
      reports: counting(),
      missing: filtering((knots) => knots === null, counting()),
      lowest: filtering((knots) => knots !== null, least(5)),
    }),
  ),
);
