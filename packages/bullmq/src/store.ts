// The states of one run, in one Redis hash. As return values, BullMQ would copy them into its
// events stream, where they outlive their jobs. The hash expires unless the caller keeps polling,
// and a job whose flow is not in it does nothing, so a caller that dies leaves no work behind.
//
//   brief         the run's configuration, under the name that the protocol fixes
//   lease         the milliseconds to live that each poll gives the hash
//   done          how many partitions are finished
//   wanted:<id>   present while the flow with this root is wanted
//   <id>          the first piece of this job's state, then the field of each other piece after a
//                 space; empty once its parent has merged it
//
// States move a piece at a time, so that on a slow link they hold up neither the renewal of a
// lease or a lock, nor the proof that Redis is alive.

import { randomUUID } from 'node:crypto';
import type { IRedisClient } from 'bullmq';
import { oneAtATime } from './one-at-a-time.js';
import { type Step, toBytes, toText } from './protocol.js';
import type { Retry } from './retrier.js';

/** First pieces are not sent one at a time, so hundreds may be on their way at once. */
const FIRST_PIECE_BYTES = 2 ** 12;
const PIECE_BYTES = 2 ** 19;
/** A caller that has not polled for this long may be dead. */
const SILENT_MS = 5000;

const FREE_PIECES = `
    local function freePieces(id)
      for field in string.gmatch(redis.call('HGET', KEYS[1], id) or '', ' (%S+)') do
        redis.call('HDEL', KEYS[1], field)
      end
    end`;

const SCRIPTS = {
  // config, lease
  foldwiseOpen: `
    redis.call('HSET', KEYS[1], 'brief', ARGV[1], 'lease', ARGV[2])
    redis.call('PEXPIRE', KEYS[1], ARGV[2])`,
  // a field that must be there, field, value. A hash that was made anew would never expire.
  foldwisePutIf: `
    if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 1 then
      redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])
    end`,
  // ...roots
  foldwisePoll: `
    local lease = redis.call('HGET', KEYS[1], 'lease')
    if not lease then return end
    redis.call('PEXPIRE', KEYS[1], lease)
    local reply = { redis.call('HGET', KEYS[1], 'done') or '0' }
    for _, root in ipairs(ARGV) do
      if redis.call('HEXISTS', KEYS[1], root) == 1 then reply[#reply + 1] = root end
    end
    return reply`,
  // flow, ...ids
  foldwiseDrop: `${FREE_PIECES}
    for _, field in ipairs(ARGV) do
      freePieces(field)
      redis.call('HDEL', KEYS[1], field)
    end`,
  foldwiseExists: `return redis.call('EXISTS', KEYS[1])`,
  // flow, id
  foldwiseStatus: `
    if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return 'obsolete' end
    if redis.call('HEXISTS', KEYS[1], ARGV[2]) == 1 then return 'obsolete' end
    local silentFor = redis.call('HGET', KEYS[1], 'lease') - redis.call('PTTL', KEYS[1])
    return silentFor < ${SILENT_MS} and 'wanted' or 'orphaned'`,
  // flow, id, state, ...children. A job can run twice, and only its first state counts.
  foldwiseSave: `${FREE_PIECES}
    if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return end
    if redis.call('HSETNX', KEYS[1], ARGV[2], ARGV[3]) == 0 then return end
    if #ARGV == 3 then redis.call('HINCRBY', KEYS[1], 'done', 1) end
    for i = 4, #ARGV do
      freePieces(ARGV[i])
      redis.call('HSET', KEYS[1], ARGV[i], '')
    end`,
};

/**
 * A job is obsolete once its flow is dropped, or another attempt has done it. It is orphaned
 * while its caller is silent: dead, blocked or cut off, and only the end of the lease tells which.
 */
export type Status = 'wanted' | 'orphaned' | 'obsolete';

/** Once for each client, before it is given to a `Store`. */
export function defineScripts(client: IRedisClient): void {
  for (const [name, lua] of Object.entries(SCRIPTS)) {
    client.defineCommand(name, { numberOfKeys: 1, lua });
  }
}

/** A client, and the way to retry its commands. */
export interface Connection {
  readonly client: IRedisClient;
  readonly retry: Retry;
}

export class Store {
  private readonly key: string;

  constructor(
    private readonly connection: Connection,
    queue: { toKey(name: string): string },
    run: string,
  ) {
    this.key = queue.toKey(`foldwise:${run}`);
  }

  /** `undefined` if the job has no state, or no longer all of it. */
  async stateOf(id: string, signal: AbortSignal): Promise<Uint8Array | undefined> {
    const head = await this.read(id);
    if (!head) return undefined;
    const [first, ...fields] = head.split(' ');
    const pieces = [first];
    for (const field of fields) {
      const piece = await oneAtATime(this.connection.client, signal, () => this.read(field));
      if (piece === null) return undefined;
      pieces.push(piece);
    }
    return toBytes(...pieces);
  }

  // For the caller.

  async open(config: Uint8Array, lease: number): Promise<void> {
    await this.script('foldwiseOpen', toText(config), String(lease));
  }

  async want(root: string): Promise<void> {
    await this.script('foldwisePutIf', 'lease', wanted(root), '');
  }

  /** Renews the lease, and says which of `roots` have a state. `undefined` if the run is gone. */
  async poll(roots: readonly string[]): Promise<{ done: number; finished: string[] } | undefined> {
    const reply = (await this.script('foldwisePoll', ...roots)) as string[] | null;
    return reply ? { done: Number(reply[0]), finished: reply.slice(1) } : undefined;
  }

  async drop(root: string, ids: readonly string[]): Promise<void> {
    await this.script('foldwiseDrop', wanted(root), ...ids);
  }

  async close(): Promise<void> {
    await this.send((client) => client.del(this.key));
  }

  // For a worker.

  /** It asks for the key alone, which the runs of every format have. */
  async isGone(): Promise<boolean> {
    return !(await this.script('foldwiseExists'));
  }

  async config(): Promise<Uint8Array | undefined> {
    const text = await this.read('brief');
    return text ? toBytes(text) : undefined;
  }

  statusOf(id: string, { root }: Step): Promise<Status> {
    return this.script('foldwiseStatus', wanted(root), id) as Promise<Status>;
  }

  async save(
    id: string,
    { root, children }: Step,
    state: Uint8Array,
    signal: AbortSignal,
  ): Promise<void> {
    const head = [toText(state.subarray(0, FIRST_PIECE_BYTES))];
    for (let start = FIRST_PIECE_BYTES; start < state.length; start += PIECE_BYTES) {
      const piece = toText(state.subarray(start, start + PIECE_BYTES));
      // Two attempts at a job may come to different bytes, so they share no field.
      const field = randomUUID();
      await oneAtATime(this.connection.client, signal, () =>
        this.script('foldwisePutIf', wanted(root), field, piece),
      );
      head.push(field);
    }
    await this.script('foldwiseSave', wanted(root), id, head.join(' '), ...children);
  }

  private script(name: keyof typeof SCRIPTS, ...args: string[]): Promise<unknown> {
    return this.send((client) => client.runCommand(name, [this.key, ...args]));
  }

  private read(field: string): Promise<string | null> {
    return this.send((client) => client.hget(this.key, field));
  }

  /** Every command here can safely run twice. */
  private send<R>(command: (client: IRedisClient) => Promise<R>): Promise<R> {
    const { client, retry } = this.connection;
    return retry(() => command(client));
  }
}

function wanted(root: string): string {
  return `wanted:${root}`;
}
