/**
 * Loads an optional peer dependency at its first use, so that the rest of an entry point works
 * without it. `install` lists every peer that the runner needs.
 */
export async function importPeer<M>(
  runner: string,
  install: string,
  load: () => Promise<M>,
): Promise<M> {
  try {
    return await load();
  } catch (cause) {
    if (!String((cause as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Error(
      `${runner}: an optional peer dependency is missing. Run: npm install ${install}`,
      {
        cause,
      },
    );
  }
}

/** Refuses a peer whose version, such as `3.2.0`, is below the major version that `runner` needs. */
export function checkPeerVersion(
  runner: string,
  name: string,
  found: string,
  needed: number,
): void {
  if (parseInt(found) >= needed) return;
  throw new Error(
    `${runner}: needs ${name} ${needed} or later, but found ${found}. Run: npm install ${name}@latest`,
  );
}
