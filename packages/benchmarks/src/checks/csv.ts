import type { Check } from './check.js';

export const csvChecks: readonly Check[] = [];
