// Each thread has its own `process.env`, so that a job which sets a variable disturbs neither the
// caller nor another thread. It is reset to the caller's for each run.

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the modules of jobs set while they loaded. They do not run again, so a reset keeps it. */
const setByModules: Record<string, string | undefined> = {};

export function copyEnvironment(): Environment {
  return { ...process.env };
}

/** For a thread: takes on the caller's variables, and drops those that earlier runs have set. */
export function resetEnvironment(ofCaller: Environment): void {
  const wanted = { ...setByModules, ...ofCaller };
  for (const name of Object.keys(process.env)) {
    if (!Object.hasOwn(wanted, name)) delete process.env[name];
  }
  Object.assign(process.env, wanted);
}

/** For a thread: loads a module, and notes which variables that sets. */
export async function notingEnvironment<M>(load: () => Promise<M>): Promise<M> {
  const before = copyEnvironment();
  const loaded = await load();
  for (const [name, value] of Object.entries(process.env)) {
    if (value !== before[name]) setByModules[name] = value;
  }
  return loaded;
}
