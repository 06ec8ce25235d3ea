import { renderKey, renderSnapshot } from './render.js';
import { isObjectSnapshot, type ObjectSnapshot, type Snapshot } from './snapshot.js';

/** A position in a snapshot's list, or the key of a field. */
export type Step = number | string | symbol;

/** A part of a snapshot, and the way to it. */
export interface Place {
  readonly snapshot: Snapshot;
  readonly parent?: Place;
  readonly step?: Step;
}

/** Every part of a snapshot, the shallowest first, within the objects that `enters` accepts. */
export function placesIn(root: Snapshot, enters?: (node: ObjectSnapshot) => boolean): Place[] {
  const places: Place[] = [{ snapshot: root }];
  const entered = new Set<ObjectSnapshot>();
  for (const parent of places) {
    const node = parent.snapshot;
    if (!isObjectSnapshot(node) || entered.has(node) || enters?.(node) === false) continue;
    entered.add(node);
    const visit = (snapshot: Snapshot, step: Step): number =>
      places.push({ snapshot, parent, step });
    node.list.forEach(visit);
    node.fields.forEach(visit);
  }
  return places;
}

/** The objects and functions in a snapshot that may hold more than it shows. */
export function opaqueValuesIn(root: Snapshot): object[] {
  return placesIn(root, ({ isItem }) => !isItem).flatMap(({ snapshot }) =>
    isObjectSnapshot(snapshot) && snapshot.opaque ? [snapshot.opaque] : [],
  );
}

/** Such as `.top[2]`, or nothing for the root. */
export function pathTo(place: Place): string {
  let path = '';
  for (let at = place; at.parent && at.step !== undefined; at = at.parent) {
    path = stepInto(at.parent.snapshot as ObjectSnapshot, at.step) + path;
  }
  return path;
}

function stepInto({ kind, list }: ObjectSnapshot, step: Step): string {
  if (typeof step !== 'number')
    return renderKey(step) === step ? `.${step}` : `[${renderSnapshot(step)}]`;
  if (kind === 'Set') return `.values()[${step}]`;
  if (kind !== 'Map') return `[${step}]`;
  return step % 2 === 0 ? `.keys()[${step / 2}]` : `.get(${renderSnapshot(list[step - 1])})`;
}
