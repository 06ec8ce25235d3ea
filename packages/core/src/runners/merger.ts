import type { Collector } from '../collector/collector.js';

/** The merged state of the parts from `start` up to, but not including, `end`. */
interface Span<A> {
  readonly start: number;
  end: number;
  state: A;
  /** What a combiner threw. It counts only if the parts before do not finish the run. */
  failure?: { error: unknown } | undefined;
}

/**
 * Merges the states of numbered parts as they arrive, in any order, into the state that reading
 * them in order would give. It holds a few states for each gap between the parts so far.
 */
export class Merger<A> {
  readonly #byStart = new Map<number, Span<A>>();
  readonly #byEnd = new Map<number, Span<A>>();
  #arrivals = 0;
  readonly #collector: Collector<never, A, unknown>;

  constructor(collector: Collector<never, A, unknown>) {
    this.#collector = collector;
  }

  /** The state of the parts from the first up to the first gap. */
  get state(): A {
    const first = this.#byStart.get(0);
    return first ? first.state : this.#collector.supplier();
  }

  /**
   * Takes in the state of the parts from `index` up to, but not including, `end`. Returns the first
   * index that can no longer change the result, if any.
   */
  add(index: number, end: number, state: A): number | undefined {
    const isUnordered = this.#collector.characteristics.has('UNORDERED');
    let span: Span<A> = isUnordered
      ? { start: this.#arrivals, end: ++this.#arrivals, state }
      : { start: index, end, state };
    this.#byStart.set(span.start, span);
    this.#byEnd.set(span.end, span);
    for (;;) {
      const grown =
        this.#join(this.#byEnd.get(span.start), span) ??
        this.#join(span, this.#byStart.get(span.end));
      if (!grown) break;
      span = grown;
    }
    if (!span.failure && !this.#collector.isDone?.(span.state)) return undefined;
    return isUnordered ? 0 : span.end;
  }

  #join(left: Span<A> | undefined, right: Span<A> | undefined): Span<A> | undefined {
    if (!left || !right) return undefined;
    // A combiner copies its right side. Letting a long span wait for a long enough left side keeps
    // parts that arrive in reverse from costing quadratic time.
    if (left.start > 0 && right.end - right.start > 2 * (left.end - left.start)) return undefined;
    try {
      if (!left.failure && !this.#collector.isDone?.(left.state)) {
        if (right.failure) throw right.failure.error;
        left.state = this.#collector.combiner(left.state, right.state);
      }
    } catch (error) {
      if (left.start === 0 || !this.#collector.isDone) throw error;
      left.failure = { error };
    }
    this.#byStart.delete(right.start);
    this.#byEnd.delete(left.end);
    left.end = right.end;
    this.#byEnd.set(left.end, left);
    return left;
  }
}
