import type { Check } from './check.js';
import { csvChecks } from './csv.js';
import { loading } from './loading.js';
import { groupMemory } from './memory.js';
import { asyncBatches, smallInputs } from './overheads.js';
import { reportsChecks } from './reports.js';
import { savedChecks } from './saved.js';
import { merging, scaling } from './scaling.js';
import { sketchesChecks } from './sketches.js';
import { streamsChecks } from './streams.js';
import { threadMemory, threadSpeed } from './threads.js';

/** By topic. */
export const CHECKS: Record<string, readonly Check[]> = {
  memory: groupMemory,
  overheads: [...loading, ...smallInputs, asyncBatches],
  scaling: [...scaling, merging],
  threads: [threadSpeed, threadMemory],
  csv: csvChecks,
  reports: reportsChecks,
  sketches: sketchesChecks,
  saved: savedChecks,
  streams: streamsChecks,
};
