import { counting, filtering, groupingBySorted, least, mapping, teeing } from 'foldwise';
import type { Strike } from './strikes.js';

/** For each state, in order: its reports, those with no speed, and its five lowest speeds. */
export const slowestByState = groupingBySorted(
  (strike: Strike) => strike.state,
  mapping(
    (strike) => strike.knots,
    teeing({
      reports: counting(),
      missing: filtering((knots) => knots === undefined, counting()),
      lowest: filtering((knots) => knots !== undefined, least(5)),
    }),
  ),
);
