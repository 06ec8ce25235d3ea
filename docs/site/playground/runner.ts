import { shallowRef, type ShallowRef } from 'vue';
import type { Analysis, Line, Reply, Request } from './protocol.js';

export interface Outcome {
  readonly status: 'idle' | 'running' | 'finished' | 'failed' | 'stopped';
  readonly lines: readonly Line[];
  readonly runs: readonly string[];
  readonly analysis?: Analysis;
}

export interface Runner {
  readonly outcome: Readonly<ShallowRef<Outcome>>;
  /** Ends the run under way, if any, and starts this one in a new worker. */
  run(request: Request): void;
  stop(): void;
  reset(): void;
}

/** The reader's own file may be large, and the law checker runs a collector thousands of times. */
function secondsAllowed({ file, view }: Request): number {
  return file || view === 'laws' ? 60 : 5;
}

const IDLE: Outcome = { status: 'idle', lines: [], runs: [] };

export function createRunner(): Runner {
  const outcome = shallowRef(IDLE);
  let worker: Worker | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  function update(change: Partial<Outcome>): void {
    outcome.value = { ...outcome.value, ...change };
  }

  function end(reason: string): void {
    clearTimeout(deadline);
    if (worker) worker.onmessage = null;
    worker?.terminate();
    if (outcome.value.status !== 'running') return;
    const lines = [...outcome.value.lines, { text: reason, isError: true }];
    update({ status: 'stopped', lines, analysis: undefined });
  }

  function receive(reply: Reply, seconds: number): void {
    if (reply.kind === 'started') {
      // The worker outlives a finished run until then, so that the code's timers can still print.
      const reason = `Stopped after ${seconds} seconds. Is there an endless loop?`;
      deadline = setTimeout(() => end(reason), seconds * 1000);
    } else if (reply.kind === 'line') {
      update({ lines: [...outcome.value.lines, reply.line] });
    } else if (reply.kind === 'finished') {
      const { failed, runs, analysis } = reply;
      update({ status: failed ? 'failed' : 'finished', runs, analysis });
    }
  }

  const stop = (): void => end('Stopped.');

  return {
    outcome,
    stop,
    run(request) {
      stop();
      // The last analysis stays until the next is ready, so that the split view does not flicker.
      update({ status: 'running', lines: [] });
      worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => receive(data, secondsAllowed(request));
      worker.onerror = () => end('The playground could not start. Reload the page.');
      worker.postMessage(request);
    },
    reset() {
      stop();
      outcome.value = IDLE;
    },
  };
}
