import { badArgument, badNumber, bisect, checkOptions, isRecord, show } from '@foldwise/checks';
import type { Shape } from '@foldwise/core/internal';
import { multiplesOf } from './multiples.js';

/** The number line, cut into bins. Bin `k` runs from edge `k` up to edge `k + 1`. */
export interface Scale {
  /** The `k` of the bin that holds a finite value. */
  readonly binOf: (value: number) => number;
  readonly edge: (k: number) => number;
  /** Whether there is a bin `k`. */
  readonly has: (k: number) => boolean;
  /** The bins that are in every result: the first and the last, if there are any. */
  readonly always: readonly number[];
  readonly settings: NonNullable<Shape['settings']>;
}

/** Below this a double has few digits, so that it is far from the decimal that it prints as. */
const LEAST_WIDTH = 2.2250738585072014e-308; // 2^-1022

/** The scale for the argument `bins` of `binning`, checked. */
export function scaleOf(bins: unknown): Scale {
  if (Array.isArray(bins)) return between(checkedEdges(bins));
  if (!isRecord(bins)) throw badArgument('binning', 'bins', 'an array of edges or { width }', bins);
  checkOptions('binning', bins, ['width']);
  const { width } = bins;
  if (typeof width !== 'number' || !(width >= LEAST_WIDTH && width < Infinity)) {
    throw badNumber('binning', 'width', 'a finite number above 0, and not subnormal', width);
  }
  return { ...multiplesOf(width), has: Number.isSafeInteger, always: [], settings: { width } };
}

/** Bin -1 takes what lies below the edges, and the bin from the last edge what lies above. */
function between(edges: readonly number[]): Scale {
  return {
    binOf: (value) => bisect(edges.length, (k) => edges[k] <= value) - 1,
    edge: (k) => (k < 0 ? -Infinity : (edges[k] ?? Infinity)),
    has: (k) => Number.isInteger(k) && k >= -1 && k < edges.length,
    always: [0, edges.length - 2],
    settings: { edges },
  };
}

function checkedEdges(given: readonly number[]): number[] {
  const edges = Array.from(given, (edge) => {
    if (!Number.isFinite(edge)) throw badNumber('binning', 'an edge', 'a finite number', edge);
    // A shape is JSON, which has no -0.
    return edge + 0;
  });
  if (edges.length < 2) {
    throw new RangeError(`binning: bins must have two or more edges, but got ${show(edges)}`);
  }
  const at = edges.findIndex((edge, i) => i > 0 && edge <= edges[i - 1]);
  if (at < 0) return edges;
  throw new RangeError(`binning: edges must rise, but got ${edges[at]} after ${edges[at - 1]}`);
}
