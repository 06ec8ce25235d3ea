// A finisher may make far more than its state holds, as when it fills in empty bins. Such parts of
// one result add up, so they are counted from the outermost finisher. Finishers never wait, so only
// one result is being made at any time.

let tally: { emptyBins: number } | undefined;

/** A finisher that calls several others, which then share one tally. */
export function asWholeResult<A, R>(finisher: (state: A) => R): (state: A) => R {
  return (state) => {
    if (tally) return finisher(state);
    tally = { emptyBins: 0 };
    try {
      return finisher(state);
    } finally {
      tally = undefined;
    }
  };
}

/** The tally of the result that is being made. */
export function tallyOfResult(): { emptyBins: number } {
  return tally ?? { emptyBins: 0 };
}
