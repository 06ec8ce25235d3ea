// At least one case for every built-in collector. Worker threads import it too, so it uses neither
// Jest nor fast-check.

import { ADAPTERS } from './cases/adapters.js';
import type { Case } from './cases/case.js';
import { CONTAINERS } from './cases/containers.js';
import { NUMBERS } from './cases/numbers.js';
import { PARTITIONING } from './cases/partitioning.js';
import { RANKING } from './cases/ranking.js';
import { REPORTS } from './cases/reports.js';
import { SKETCHES } from './cases/sketches.js';
import { GATHERERS } from './cases/gatherers.js';
import { SELECTION } from './cases/selection.js';

export type { Case };

export const CASES: Case[] = [
  ...RANKING,
  ...PARTITIONING,
  ...SELECTION,
  ...ADAPTERS,
  ...CONTAINERS,
  ...NUMBERS,
  ...REPORTS,
  ...SKETCHES,
  ...GATHERERS,
];
