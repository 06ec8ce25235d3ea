// The states of one run, in one Redis hash. As return values, BullMQ would copy them into its
// events stream, where they outlive their jobs. The hash expires unless the caller keeps polling,
// and a job whose flow is not in it does nothing, so a caller that dies leaves no work behind.
//
//   params        the run's params
//   done          how many partitions are finished
//   wanted:<id>   present while the flow with this root is wanted
//   <id>          the state of this job; empty once its parent has merged it

import type { IRedisClient } from 'bullmq';
import { type Step, toBytes, toText } from './protocol.js';

const LEASE_MS = 60_000;

const SCRIPTS = {
  // lease, field, value
  foldwisePut: `
    redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])
    redis.call('PEXPIRE', KEYS[1], ARGV[1])`,
  // flow, id, state, ...children. A job can run twice, and only its first state counts.
  foldwiseSave: `
    if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return end
    if redis.call('HSETNX', KEYS[1], ARGV[2], ARGV[3]) == 0 then return end
    if #ARGV == 3 then redis.call('HINCRBY', KEYS[1], 'done', 1) end
    for i = 4, #ARGV do redis.call('HSET', KEYS[1], ARGV[i], '') end`,
  // lease, ...roots
  foldwisePoll: `
    if redis.call('HEXISTS', KEYS[1], 'params') == 0 then return end
    redis.call('PEXPIRE', KEYS[1], ARGV[1])
    local reply = { redis.call('HGET', KEYS[1], 'done') or '0' }
    for i = 2, #ARGV do
      if redis.call('HEXISTS', KEYS[1], ARGV[i]) == 1 then reply[#reply + 1] = ARGV[i] end
    end
    return reply`,
};

/** Once for each client, before it is given to a `Store`. */
export function defineScripts(client: IRedisClient): void {
  for (const [name, lua] of Object.entries(SCRIPTS)) {
    client.defineCommand(name, { numberOfKeys: 1, lua });
  }
}

export class Store {
  private readonly key: string;

  constructor(
    private readonly client: IRedisClient,
    queue: { toKey(name: string): string },
    run: string,
  ) {
    this.key = queue.toKey(`foldwise:${run}`);
  }

  // For the caller.

  async open(params: Uint8Array): Promise<void> {
    await this.script('foldwisePut', LEASE_MS, 'params', toText(params));
  }

  async want(root: string): Promise<void> {
    await this.script('foldwisePut', LEASE_MS, wanted(root), '');
  }

  /** Renews the lease, and says which of `roots` have a state. `undefined` if the run is gone. */
  async poll(roots: readonly string[]): Promise<{ done: number; finished: string[] } | undefined> {
    const reply = (await this.script('foldwisePoll', LEASE_MS, ...roots)) as string[] | null;
    return reply ? { done: Number(reply[0]), finished: reply.slice(1) } : undefined;
  }

  async stateOf(id: string): Promise<Uint8Array | undefined> {
    const text = await this.client.hget(this.key, id);
    return text ? toBytes(text) : undefined;
  }

  async drop(root: string, ids: readonly string[]): Promise<void> {
    await this.client.hdel(this.key, wanted(root), ...ids);
  }

  async close(): Promise<void> {
    await this.client.del(this.key);
  }

  // For a worker.

  async isWanted({ root }: Step): Promise<boolean> {
    return Boolean(await this.client.hexists(this.key, wanted(root)));
  }

  /** What a job works on, or `undefined` if it is not wanted or an earlier attempt has done it. */
  async inputsOf(
    id: string,
    { root, children }: Step,
  ): Promise<{ params: Uint8Array; states: (Uint8Array | undefined)[] } | undefined> {
    const fields = [wanted(root), id, 'params', ...children];
    const [flow, own, params, ...states] = await this.client.hmget(this.key, ...fields);
    if (flow === null || own !== null || params === null) return undefined;
    return {
      params: toBytes(params),
      states: states.map((text) => (text ? toBytes(text) : undefined)),
    };
  }

  async save(id: string, { root, children }: Step, state: Uint8Array): Promise<void> {
    await this.script('foldwiseSave', wanted(root), id, toText(state), ...children);
  }

  private script(name: keyof typeof SCRIPTS, ...args: (string | number)[]): Promise<unknown> {
    return this.client.runCommand(name, [this.key, ...args.map(String)]);
  }
}

function wanted(root: string): string {
  return `wanted:${root}`;
}
