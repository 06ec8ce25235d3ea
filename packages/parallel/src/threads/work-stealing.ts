/** The partitions that a lane has yet to start: from `next` up to, but not including, `end`. */
interface Share {
  next: number;
  end: number;
  /** How many the lane has started. */
  taken: number;
}

/**
 * Assigns partitions to lanes so that each gets long runs of neighbours. A lane starts with an equal
 * share. When that is used up it steals the far half of the largest one left, so no lane is idle
 * while a partition waits, and the number of runs grows only with the logarithm of `count`.
 */
export class WorkStealing {
  private readonly shares: Share[];

  constructor(
    private readonly count: number,
    lanes: number,
  ) {
    const edge = (lane: number): number => Math.ceil((lane * count) / lanes);
    this.shares = Array.from({ length: lanes }, (_, lane) => ({
      next: edge(lane),
      end: edge(lane + 1),
      taken: 0,
    }));
  }

  /** Whether the lane's next partition is the neighbour of its last. */
  hasNeighbour(lane: number): boolean {
    return sizeOf(this.shares[lane]) > 0;
  }

  /** The partition that the lane is to start, or `count` if all are started. */
  take(lane: number): number {
    const share = this.shares[lane];
    if (sizeOf(share) === 0) this.steal(share);
    if (sizeOf(share) === 0) return this.count;
    share.taken++;
    return share.next++;
  }

  private steal(share: Share): void {
    const largest = this.shares.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    // A lane that is still on its very first partition is slow to start, or stuck. Leave it none.
    const kept = largest.taken > 1 ? Math.floor(sizeOf(largest) / 2) : 0;
    share.end = largest.end;
    share.next = largest.end = largest.next + kept;
  }
}

function sizeOf({ next, end }: Share): number {
  return end - next;
}
