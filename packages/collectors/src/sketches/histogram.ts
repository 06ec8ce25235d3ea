// Counts of numbers that are rounded to six bits of fraction, which moves none by over 1/128 of
// itself. The leading bits of a double, once rounded, are the number of its bucket.

/** The bits of a double's upper half that rounding drops. */
const DROPPED = 14;
/** The upper half of `Infinity`, less those bits. */
const INFINITE = 0x1ffc0;
/** The bucket of 0, in the middle of the 2^18 that there are. */
const ZERO = 0x20000;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A histogram as plain data. */
export interface Counts {
  /** The exact extremes. Both are `NaN` once a value is. */
  readonly min: number;
  readonly max: number;
  /** Each rounded value that came, in rising order. */
  readonly counts: readonly (readonly [value: number, count: number])[];
}

export class Histogram {
  private min = Infinity;
  private max = -Infinity;
  /** The counts, under three digits of 6 bits. Only the branches that are used exist. */
  private readonly tree = new Array<number[][]>(64);

  add(value: number, count = 1): this {
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    const bucket = bucketOf(value);
    const branch = (this.tree[bucket >> 12] ??= new Array<number[]>(64));
    const leaf = (branch[(bucket >> 6) & 63] ??= new Array<number>(64).fill(0));
    leaf[bucket & 63] += count;
    return this;
  }

  addAll({ min, max, counts }: Counts): this {
    // A rounded value may lie beyond the extremes.
    const extremes = [Math.min(this.min, min), Math.max(this.max, max)];
    for (const [value, count] of counts) this.add(value, count);
    [this.min, this.max] = extremes;
    return this;
  }

  toCounts(): Counts {
    const counts: [number, number][] = [];
    this.tree.forEach((branch, high) =>
      branch.forEach((leaf, middle) =>
        leaf.forEach((count, low) => {
          if (count > 0) counts.push([valueOf((high << 12) | (middle << 6) | low), count]);
        }),
      ),
    );
    return { min: this.min, max: this.max, counts };
  }
}

/** Buckets rise with their values. A finite value never rounds to infinity, and `NaN` counts as it. */
function bucketOf(value: number): number {
  const size = Math.abs(value);
  bits.setFloat64(0, size);
  const nearest = (bits.getInt32(0) + (1 << (DROPPED - 1))) >> DROPPED;
  const distance = size < Infinity ? Math.min(nearest, INFINITE - 1) : INFINITE;
  return value < 0 ? ZERO - distance : ZERO + distance;
}

function valueOf(bucket: number): number {
  bits.setInt32(0, Math.abs(bucket - ZERO) << DROPPED);
  bits.setInt32(4, 0);
  return Math.sign(bucket - ZERO) * bits.getFloat64(0);
}
