import type { Check } from './check.js';

export const streamsChecks: readonly Check[] = [];
