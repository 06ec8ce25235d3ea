import { show } from '@foldwise/checks';

type Setting = string | number | boolean | null | readonly Setting[];

/**
 * What a collector's state means, as JSON: two states can be merged only if their shapes agree.
 * Shapes are stored with saved summaries, so they hold public names alone, and never change.
 */
export interface Shape {
  /** The public factory that keeps the state, or `custom`. */
  readonly factory: string;
  /** The arguments that affect the state. */
  readonly settings?: Readonly<Record<string, Setting>>;
  /** The shapes of the states inside this one. */
  readonly parts?: readonly Shape[];
}

export const CUSTOM: Shape = { factory: 'custom' };

/** A sentence that says where two shapes first differ, or `undefined` if they agree. */
export function shapeDifference(
  left: Shape,
  right: Shape,
  [leftName, rightName]: readonly [string, string],
): string | undefined {
  const contrast = (place: string, verb: string, ours: string, theirs: string): string =>
    `${place} ${verb} ${ours} in ${leftName}, but ${theirs} in ${rightName}`;

  function compare(ours: Shape, theirs: Shape, inside: string): string | undefined {
    if (ours.factory !== theirs.factory) {
      return contrast(inside || 'the collector', 'is', ours.factory, theirs.factory);
    }
    const place = inside ? `${ours.factory} (${inside})` : ours.factory;
    for (const name of Object.keys({ ...ours.settings, ...theirs.settings })) {
      const [a, b] = [ours, theirs].map(({ settings }) => JSON.stringify(settings?.[name]));
      if (a !== b) return contrast(place, `has ${name}`, a ?? 'unset', b ?? 'unset');
    }
    const [parts, others] = [ours.parts ?? [], theirs.parts ?? []];
    if (parts.length !== others.length) {
      return contrast(place, 'has', `${parts.length} branches`, `${others.length}`);
    }
    for (const [i, part] of parts.entries()) {
      const difference = compare(part, others[i], `${partName(ours, i)} of ${place}`);
      if (difference) return difference;
    }
    return undefined;
  }

  return compare(left, right, '');
}

function partName({ settings, parts }: Shape, index: number): string {
  if (Array.isArray(settings?.names)) return `branch ${show(settings.names[index])}`;
  return parts?.length === 1 ? 'the downstream' : `branch ${index}`;
}
