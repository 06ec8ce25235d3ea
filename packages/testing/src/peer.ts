import { __version as version } from 'fast-check';

/** Any fast-check may be installed beside foldwise, but before 3 its arbitraries shrink otherwise. */
export function checkFastCheck(caller: string): void {
  if (parseInt(version, 10) >= 3) return;
  throw new Error(
    `${caller}: needs fast-check 3 or later, but found ${version}. Run: npm install fast-check@4`,
  );
}
