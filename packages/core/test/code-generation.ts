// Watches attempts to generate code, from outside the library.

const RealFunction = Function;

/** False in the Jest project that forbids it. */
export const canGenerate = (() => {
  try {
    return RealFunction('return true')();
  } catch {
    return false;
  }
})();

/** More items than any run takes in before it tries generated code. */
export const MANY = 50_000;

/**
 * A new copy of the library, with its default settings and an empty cache, and the source text of
 * each attempt to generate code from now on. With `refusal`, each attempt throws it.
 */
export async function freshLibrary(refusal) {
  jest.resetModules();
  const library = await import('foldwise');
  const attempts = [];
  globalThis.Function = new Proxy(RealFunction, {
    construct(target, texts) {
      attempts.push(texts.join('\n'));
      if (refusal) throw refusal;
      return new target(...texts);
    },
  });
  return { ...library, attempts };
}

afterEach(() => {
  globalThis.Function = RealFunction;
});
