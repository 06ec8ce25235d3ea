// An iterator or a stream gives each item once, so a second run over it gets too few, in silence.
// This is the record of such sources that all runners share. A run writes to it only when it
// starts and when it ends.

interface Entry {
  /** How many runs are reading the source now. */
  readers: number;
  /** Whether a run has had items from it, and has read it to its end. */
  isExhausted?: boolean;
  isClaimed?: boolean;
  hasWarned?: boolean;
}

/** Ends a run's read, with the number of items that it had and whether it reached the end. */
export type EndRead = (count: number, isAtEnd: boolean) => void;

const entries = /* @__PURE__ */ new WeakMap<object, Entry>();

/**
 * Notes that a run starts to read `source`, and warns if another run takes items from it too. It
 * does not throw, since workers may share a queue on purpose.
 */
export function beginRead(runner: string, source: object): EndRead {
  const entry = entryOf(source);

  function warn(problem: string): void {
    if (entry.hasWarned) return;
    entry.hasWarned = true;
    console.warn(
      `${runner}: the source can be read only once, and another run ${problem}. ` +
        'For several results from one pass, put the collectors in teeing.',
    );
  }

  if (entry.readers++ > 0) warn('is still reading it, so each gets only some of the items');
  return (count, isAtEnd) => {
    entry.readers--;
    if (!isAtEnd) return;
    // Some iterators rewind or fill up again, so only a run that finds no item is sure to be late.
    if (count > 0) entry.isExhausted = true;
    else if (entry.isExhausted) warn('has read it to its end, so this one got no items');
  };
}

/** Takes `source` for one run of a stream, which refuses a source that a stream has run over. */
export function claim(runner: string, source: object): void {
  const entry = entryOf(source);
  if (entry.isClaimed) {
    throw new TypeError(
      `${runner}: the source is an iterator that was already read. Use an array to run it twice.`,
    );
  }
  entry.isClaimed = true;
}

function entryOf(source: object): Entry {
  const entry = entries.get(source) ?? { readers: 0 };
  entries.set(source, entry);
  return entry;
}
