// A readline interface ends its lines by an event. If that came before we listened, or never comes
// because its input was destroyed, a read would wait for ever.

import { hasMethod } from '@foldwise/checks';

interface Input {
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  once(event: 'close', listener: () => void): void;
  removeListener(event: 'close', listener: () => void): void;
}

export interface LineSource<T> extends AsyncIterable<T> {
  readonly closed?: boolean;
  readonly input: Input;
}

export function isLineSource<T>(source: object): source is LineSource<T> {
  return hasMethod(source, 'question') && hasMethod((source as LineSource<T>).input, 'once');
}

/** The interface's own iterator, but a read that can never end fails and says why. */
export function lineCursor<T>(
  runner: string,
  lines: LineSource<T>,
): { next(): Promise<IteratorResult<T>>; return(): unknown; release(): void } {
  const { input } = lines;
  const iterator = lines[Symbol.asyncIterator]();
  let cause = lines.closed || input.readableEnded || input.destroyed ? TOO_LATE : undefined;
  let failRead: ((error: Error) => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Lines that the iterator holds already still count, and they come before any timer.
  function failIfStuck(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      failRead?.(new TypeError(`${runner}: ${cause}`));
    });
  }

  function onInputClosed(): void {
    if (lines.closed) return;
    cause ??= CUT_OFF;
    failIfStuck();
  }

  input.once('close', onInputClosed);
  return {
    next: () =>
      new Promise((resolve, reject) => {
        failRead = reject;
        iterator.next().then(resolve, reject);
        if (cause) failIfStuck();
      }),
    return: () => iterator.return?.(),
    release() {
      clearTimeout(timer);
      input.removeListener('close', onInputClosed);
    },
  };
}

const TOO_LATE =
  'the readline interface or its input has already closed, so its lines are lost. ' +
  'Pass the interface on as soon as you create it, with no await in between.';

const CUT_OFF = 'the input of the readline interface was destroyed before its end.';
