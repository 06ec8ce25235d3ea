import { compareKeys, type Ranking } from '../orders/ordering.js';
import type { Keyed } from '../orders/sort.js';
import { type Contest, NO_RIVAL } from './contest.js';

/**
 * Holds the best n of the items that it is offered, at O(log n) comparisons each. An item never
 * leaves its seat. The seats' numbers are kept in a sorted list, which is cut into short blocks so
 * that making room moves few of them.
 *
 * Invariant: end to end, the blocks run from best to worst, with ties in the order of their
 * arrival. An item is compared first and seated afterwards, so a comparator that throws loses none.
 */
export class Leaderboard<T> implements Contest<T> {
  /** Once n items are held, the key of the worst, which a new item must beat. */
  rival = NO_RIVAL;
  /** A seat is two places: a key, and then its item. */
  private readonly seats: unknown[] = [];
  private readonly blocks: number[][] = [[]];
  /** The first seat of each block. */
  private readonly heads = [0];

  constructor(
    private readonly n: number,
    private readonly ranking: Ranking<T>,
  ) {}

  admit(key: unknown, item: T): void {
    if (this.n === 0) return;
    const { seats, blocks, heads } = this;
    // Input often comes in order, so first place is tried first.
    const leads = seats.length === 0 || compareKeys(this.ranking, key, seats[heads[0]]) < 0;
    const index = leads ? 0 : this.countAhead(heads, key) - 1;
    const place = leads ? 0 : this.countAhead(blocks[index], key);

    const isFull = this.rival !== NO_RIVAL;
    const seat = isFull ? this.worstSeat() : seats.length;
    seats[seat] = key;
    seats[seat + 1] = item;
    this.insert(seat, index, place);
    if (isFull) this.dropLast();
    if (seats.length === 2 * this.n) this.rival = seats[this.worstSeat()];
  }

  /** The items held, best first. */
  sorted(): Keyed<T>[] {
    const { seats } = this;
    const all: Keyed<T>[] = [];
    for (const block of this.blocks) {
      for (const seat of block) all.push({ key: seats[seat], item: seats[seat + 1] as T });
    }
    return all;
  }

  /** How many of these seats stay ahead of `key`, by binary search. The first is known to. */
  private countAhead(ranked: readonly number[], key: unknown): number {
    const { seats, ranking } = this;
    let low = 1;
    let high = ranked.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareKeys(ranking, key, seats[ranked[middle]]) < 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private insert(seat: number, index: number, place: number): void {
    const { blocks, heads } = this;
    const block = blocks[index];
    for (let at = block.push(seat) - 1; at > place; at--) block[at] = block[at - 1];
    block[place] = seat;
    heads[index] = block[0];
    // Blocks lengthen with their number, so that a split moves few of those too.
    if (block.length > 64 + blocks.length / 64) {
      const half = block.splice(block.length >> 1);
      blocks.splice(index + 1, 0, half);
      heads.splice(index + 1, 0, half[0]);
    }
  }

  private worstSeat(): number {
    const block = this.blocks[this.blocks.length - 1];
    return block[block.length - 1];
  }

  private dropLast(): void {
    const { blocks, heads } = this;
    const block = blocks[blocks.length - 1];
    block.pop();
    if (block.length > 0) return;
    blocks.pop();
    heads.pop();
  }
}
