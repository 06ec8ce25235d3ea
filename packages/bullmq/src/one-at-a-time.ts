const lastCalls = new WeakMap<object, Promise<unknown>>();

/** Calls `send` once every earlier call for this client has settled, unless `signal` has aborted. */
export function oneAtATime<R>(
  client: object,
  signal: AbortSignal,
  send: () => Promise<R>,
): Promise<R> {
  const call = Promise.resolve(lastCalls.get(client)).then(() => {
    signal.throwIfAborted();
    return send();
  });
  const ignore = (): void => {};
  lastCalls.set(client, call.then(ignore, ignore));
  return call;
}
