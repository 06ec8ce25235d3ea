import type { Case } from './case.js';

export const GATHERERS: Case[] = [];
