// Optional peer dependencies. Any version of one may be installed beside foldwise, or none.

/**
 * Loads a peer at its first use, so that the rest of an entry point works without it. `install`
 * lists every peer that `caller` needs.
 */
export async function importPeer<M>(
  caller: string,
  install: string,
  load: () => Promise<M>,
): Promise<M> {
  try {
    return await load();
  } catch (cause) {
    if (!String((cause as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw cause;
    const message = `${caller}: an optional peer dependency is missing. Run: npm install ${install}`;
    throw new Error(message, { cause });
  }
}

/**
 * Refuses a peer whose version, such as `3.2.0`, is below the major version `oldest`. `found` is
 * `undefined` for one that is too old to tell its version, and `install` is the version to suggest.
 */
export function checkPeerVersion(
  caller: string,
  { name, oldest, install }: { name: string; oldest: number; install: string },
  found: string | undefined,
): void {
  if (found !== undefined && parseInt(found, 10) >= oldest) return;
  throw new Error(
    `${caller}: needs ${name} ${oldest} or later, but found ${found ?? 'an older one'}. ` +
      `Run: npm install ${name}@${install}`,
  );
}
