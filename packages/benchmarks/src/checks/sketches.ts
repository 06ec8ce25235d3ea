import type { Check } from './check.js';

export const sketchesChecks: readonly Check[] = [];
