import type { Check, Figure } from './checks/check.js';

export interface Outcome extends Omit<Check, 'measure'> {
  readonly topic: string;
  /** Absent where the check threw. */
  readonly value?: number;
  readonly figures: readonly Figure[];
  readonly met: boolean;
  readonly error?: string;
}

/** A check that throws, or that measures no number, has failed. */
export async function outcomeOf(
  topic: string,
  { measure, ...check }: Check,
  isQuick = false,
): Promise<Outcome> {
  try {
    const measured = await measure(isQuick);
    const { value, figures } =
      typeof measured === 'number' ? { value: measured, figures: [] } : measured;
    if (!Number.isFinite(value)) throw new Error(`It measured ${value}`);
    const met = value <= (check.atMost ?? Infinity) && value >= (check.atLeast ?? -Infinity);
    return { topic, ...check, value, figures, met };
  } catch (error) {
    return { topic, ...check, figures: [], met: false, error: String(error) };
  }
}
