// What the page and the worker say to each other. The reader's values cross as text, or as
// the heights of bars.

export const VIEWS = ['output', 'split', 'laws'] as const;
export type View = (typeof VIEWS)[number];

export const DATA_SET_PATH = './data/weather.js';
export const CHOSEN_FILE_PATH = './chosen-file.js';
export const DATA_SET_CREDIT =
  'the weather in Seattle and New York on each day of 2012 to 2015, from NOAA (public domain), ' +
  'by way of vega-datasets.';

/** What the reader's code may import. */
export const MODULES = [
  'foldwise',
  'foldwise/core',
  'foldwise/collectors',
  'foldwise/stream',
  'foldwise/saved',
  'foldwise/csv',
  'foldwise/testing',
  'ts-pattern',
  'fast-check',
  DATA_SET_PATH,
  CHOSEN_FILE_PATH,
] as const;

/** How the input is cut, and the order in which the parts are merged, and what is drawn. */
export interface Plan {
  /** The index of the first item of each part after the first. By default, three even parts. */
  readonly cuts?: readonly number[];
  readonly order: 'balanced' | 'left' | 'right';
  /** What each box holds. By default its state, unless that is too long to take in. */
  readonly show?: 'state' | 'result';
}

export interface Request {
  readonly code: string;
  /** The reader's own file, if one was chosen. */
  readonly file: File | undefined;
  readonly view: View;
  /** Which of the code's runs to split or check. */
  readonly run: number;
  readonly plan: Plan;
}

export interface Line {
  readonly text: string;
  readonly isError: boolean;
  /** The same values, if they are rows. */
  readonly table?: Table;
  readonly charts?: readonly Chart[];
}

/** A bar for each bin or period. */
export interface Chart {
  readonly field: string;
  readonly labels: readonly string[];
  readonly heights: readonly (number | undefined)[];
}

export interface Table {
  readonly caption: string;
  readonly columns: readonly { name: string; isNumeric: boolean }[];
  /** The cells of the first rows. */
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
}

/** A part of the input, or the merge of two neighbours. */
export interface SplitNode {
  /** It covers the items from `from` up to, but not including, `to`. */
  readonly from: number;
  readonly to: number;
  readonly children: readonly SplitNode[];
  readonly state: string;
  readonly stoppedEarly: boolean;
  readonly result: string;
  /** The result of one pass over the same items. */
  readonly expected: string;
  readonly verdict: 'same' | 'rounding' | 'different';
}

export interface Split {
  readonly kind: 'split';
  readonly items: readonly string[];
  /** Whether the input goes on past `items`. */
  readonly isShortened: boolean;
  readonly cuts: readonly number[];
  readonly tree: SplitNode;
}

export type Analysis =
  | Split
  | { readonly kind: 'lawful'; readonly itemCount: number; readonly characteristics: string[] }
  | { readonly kind: 'broken' | 'rounding' | 'untestable'; readonly message: string }
  | { readonly kind: 'unavailable'; readonly reason: string };

export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'line'; readonly line: Line }
  | {
      readonly kind: 'finished';
      readonly failed: boolean;
      /** A label for each run that the code made. */
      readonly runs: readonly string[];
      readonly analysis?: Analysis;
    };

/** The cuts that make `parts` parts of about equal size, or as many as there are items. */
export function evenCuts(itemCount: number, parts: number): number[] {
  const count = Math.min(parts, itemCount);
  return Array.from({ length: count - 1 }, (_, i) => Math.round(((i + 1) * itemCount) / count));
}
