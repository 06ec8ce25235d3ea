// Runs inside a sample's process, and writes down what each of its claims really gives.

import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { format, formatLog } from '../format.js';

export interface Observation {
  /** The index of the claim. */
  readonly claim: number;
  /** In the notation for values. */
  readonly value: string;
  /** As it would be printed. */
  readonly text: string;
}

export function record(claim: number, ...values: unknown[]): void {
  // A worker thread may import the sample as its job module.
  if (!isMainThread) return;
  const value = values.map((each) => format(each)).join(' ');
  const observation: Observation = { claim, value, text: formatLog(values) };
  appendFileSync(process.env.OBSERVATIONS as string, `${JSON.stringify(observation)}\n`);
}
