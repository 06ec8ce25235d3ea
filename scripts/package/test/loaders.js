import { createRequire } from 'node:module';

export const require = createRequire(import.meta.url);

/** The two ways in which a user loads a package, by name. */
export const loaders = Object.entries({
  import: (specifier) => import(specifier),
  require: async (specifier) => require(specifier),
});
