import { checkPeerVersion } from '@foldwise/checks';
import { __version as version } from 'fast-check';

/** Before version 3, the arbitraries of fast-check shrink in another way. */
export function checkFastCheck(caller: string): void {
  checkPeerVersion(caller, { name: 'fast-check', oldest: 3, install: '4' }, version);
}
