import { configure } from 'foldwise';

/** The times for one problem, each as a multiple of the hand-written loop's. */
export interface Race {
  readonly name: string;
  readonly loopMs: number;
  readonly foldwise: number;
  readonly closures?: number;
  readonly cold?: number;
  readonly duckdb?: number;
  readonly libraries: Record<string, number>;
}

/** Whether a contender runs. The loop and foldwise always do. */
export type IsIncluded = (contender: string) => boolean;

/** Runs a race and keeps its times. It reports a failure, so that the other races still run. */
export type Attempt = (name: string, race: () => Race | Promise<Race>) => Promise<void>;

/** Takes each contender's time in milliseconds. */
export function raceOf(name: string, { loop, ...ms }: Record<string, number>): Race {
  const ratios = Object.entries(ms).map(([contender, time]) => [contender, time / loop] as const);
  const { foldwise, closures, duckdb, ...libraries } = Object.fromEntries(ratios);
  return { name, loopMs: loop, foldwise, closures, duckdb, libraries };
}

export function onClosures<T>(run: (items: T) => unknown): (items: T) => unknown {
  return (items) => {
    configure({ compile: false });
    try {
      return run(items);
    } finally {
      configure({ compile: true });
    }
  };
}

/** The geometric mean for each contender that ran every race. */
export function meansOf(races: readonly Race[]): Record<string, number> {
  const ratios: Record<string, number | undefined>[] = races.map(
    ({ foldwise, closures, duckdb, libraries }) => ({ foldwise, closures, duckdb, ...libraries }),
  );
  const means = Object.keys(ratios[0] ?? {}).map((contender) => {
    return [contender, geometricMean(ratios.map((each) => each[contender] ?? NaN))] as const;
  });
  return Object.fromEntries(means.filter(([, mean]) => !Number.isNaN(mean)));
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
