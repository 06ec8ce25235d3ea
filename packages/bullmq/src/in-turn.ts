const lastTurns = new WeakMap<object, Promise<unknown>>();

/** Calls `send` once every earlier call for this client has settled, unless `signal` has aborted. */
export function inTurn<R>(client: object, signal: AbortSignal, send: () => Promise<R>): Promise<R> {
  const turn = Promise.resolve(lastTurns.get(client)).then(() => {
    signal.throwIfAborted();
    return send();
  });
  const forget = (): void => {};
  lastTurns.set(client, turn.then(forget, forget));
  return turn;
}
