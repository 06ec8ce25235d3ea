import { readFileSync } from 'node:fs';

/** On Linux `maxRSS` starts from the size of the parent process, which here is large. */
export function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
