import type { Case } from './case.js';

export const SKETCHES: Case[] = [];
