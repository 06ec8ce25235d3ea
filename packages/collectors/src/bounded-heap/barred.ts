import type { Cells, Description, Rows, Wiring } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ordering.js';
import { type Contest, enter } from './contest.js';

/**
 * Gives a contest a cell in its group's row, with the bar that a number must clear: a copy of the
 * rival. Most items then lose without a look at the contest, which lies elsewhere in memory.
 *
 * A rival only ever gets better, so a bar that a merge has left behind turns no winner away.
 */
export function barred<T, R>(ranking: Ranking<T>, contest: Description<T, R>): Description<T, R> {
  const { key, sign, comparator } = ranking;

  const place: Wiring<Description>['place'] = (row) => {
    const { read, write } = row.placeWhole(contest);

    function add(rows: Cells, at: number, item: unknown, keyOf: typeof key): void {
      const next = keyOf(item as T);
      const loses = typeof next === 'number' && next * sign >= rows.cells[at];
      if (!loses) challenge(rows as Rows, at, next, item as T);
    }

    function challenge(rows: Rows, at: number, next: unknown, item: T): void {
      const state = read(rows, Math.floor(at / row.blank.length)) as Contest<T>;
      enter(ranking, state, next, item);
      rows.cells[at] = typeof state.rival === 'number' ? state.rival * sign : NaN;
    }

    // The state is the contest alone.
    const ignore = (): undefined => undefined;
    const bar = row.placeCells({ blank: [NaN], add, read: ignore, write: ignore }, [key]);
    return { ...bar, read, write };
  };

  return comparator ? contest : { ...contest, wiring: { ...contest.wiring, place } };
}
