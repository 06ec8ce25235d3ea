export { assertCollector, checkCollector, type CheckResult } from './check.js';
export type { CheckOptions } from './options.js';
export type { Law } from './violation.js';
