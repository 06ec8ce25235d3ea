/** The iterators that a stream has begun to read. */
const spent = new WeakSet<object>();

/** The source, for one run. An iterator that was read before would give a silently short result. */
export function open<T>(source: Iterable<T>): Iterable<T> {
  if (Array.isArray(source) || ArrayBuffer.isView(source)) return source;
  const iterator = source[Symbol.iterator]();
  if (spent.has(iterator)) {
    throw new TypeError(
      'stream: the source is an iterator that was already read. Use an array to run it twice.',
    );
  }
  spent.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}
