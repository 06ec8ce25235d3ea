import type { Check } from './check.js';

export const savedChecks: readonly Check[] = [];
