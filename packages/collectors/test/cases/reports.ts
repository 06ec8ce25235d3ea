import type { Case } from './case.js';

export const REPORTS: Case[] = [];
