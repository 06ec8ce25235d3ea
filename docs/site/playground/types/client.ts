import type { Question, Questions } from './service.js';

export interface TypeService {
  /** Rejects if the service could not be loaded, or failed on this code. */
  ask<N extends keyof Questions>(
    name: N,
    code: string,
    position?: number,
  ): Promise<ReturnType<Questions[N]>>;
  stop(): void;
}

interface Answer {
  readonly id: number;
  readonly answer?: unknown;
  readonly error?: string;
}

/** Starts the worker, which is a large download that no other page needs. */
export function startTypeService(): TypeService {
  const worker = new Worker(new URL('./service.ts', import.meta.url), { type: 'module' });
  const waiting = new Map<number, (answer: Answer) => void>();
  let lastId = 0;

  worker.onmessage = ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data);
  const failure = new Promise<Answer>((resolve) => {
    worker.onerror = () => resolve({ id: 0, error: 'TypeScript could not be loaded' });
  });

  return {
    async ask(name, code, position = 0) {
      const id = ++lastId;
      const reply = new Promise<Answer>((resolve) => waiting.set(id, resolve));
      worker.postMessage({ id, name, code, position } satisfies Question);
      const { answer, error } = await Promise.race([reply, failure]);
      waiting.delete(id);
      if (error) throw new Error(error);
      return answer as never;
    },
    stop: () => worker.terminate(),
  };
}
