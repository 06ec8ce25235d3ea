import type { Collector } from '../collector.js';

/** The merged state of the parts from `start` up to, but not including, `end`. */
interface Span<A> {
  readonly start: number;
  end: number;
  state: A;
}

/**
 * Merges the states of numbered parts as they arrive, in any order, into the state that reading
 * them in order would give. It holds a few states for each gap between the parts so far.
 */
export class Merger<A> {
  private readonly byStart = new Map<number, Span<A>>();
  private readonly byEnd = new Map<number, Span<A>>();
  private arrivals = 0;

  constructor(private readonly collector: Collector<never, A, unknown>) {}

  /** The state of the parts from the first up to the first gap. */
  get state(): A {
    const first = this.byStart.get(0);
    return first ? first.state : this.collector.supplier();
  }

  /** Takes in a part. Returns the first index that can no longer change the result, if any. */
  add(index: number, state: A): number | undefined {
    const isUnordered = this.collector.characteristics.has('UNORDERED');
    const start = isUnordered ? this.arrivals++ : index;
    let span: Span<A> = { start, end: start + 1, state };
    this.byStart.set(span.start, span);
    this.byEnd.set(span.end, span);
    for (;;) {
      const grown =
        this.join(this.byEnd.get(span.start), span) ?? this.join(span, this.byStart.get(span.end));
      if (!grown) break;
      span = grown;
    }
    if (!this.collector.isDone?.(span.state)) return undefined;
    return isUnordered ? 0 : span.end;
  }

  private join(left: Span<A> | undefined, right: Span<A> | undefined): Span<A> | undefined {
    if (!left || !right) return undefined;
    // A combiner copies its right side. Letting a long span wait for a long enough left side keeps
    // parts that arrive in reverse from costing quadratic time.
    if (left.start > 0 && right.end - right.start > 2 * (left.end - left.start)) return undefined;
    const { collector } = this;
    if (!collector.isDone?.(left.state)) left.state = collector.combiner(left.state, right.state);
    this.byStart.delete(right.start);
    this.byEnd.delete(left.end);
    left.end = right.end;
    this.byEnd.set(left.end, left);
    return left;
  }
}
