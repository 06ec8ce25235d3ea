import { renderKey, renderSnapshot } from './render.js';
import { isPicture, type Picture, type Snapshot } from './snapshot.js';

/** A position in a picture's list, or the key of a field. */
export type Step = number | string | symbol;

/** A part of a snapshot, and the way to it. */
export interface Place {
  readonly snapshot: Snapshot;
  readonly parent?: Place;
  readonly step?: Step;
}

/** Every part of a snapshot, the shallowest first, within the pictures that `enters` accepts. */
export function placesIn(root: Snapshot, enters?: (picture: Picture) => boolean): Place[] {
  const places: Place[] = [{ snapshot: root }];
  const entered = new Set<Picture>();
  for (const parent of places) {
    const picture = parent.snapshot;
    if (!isPicture(picture) || entered.has(picture) || enters?.(picture) === false) continue;
    entered.add(picture);
    const visit = (snapshot: Snapshot, step: Step): number =>
      places.push({ snapshot, parent, step });
    picture.list.forEach(visit);
    picture.fields.forEach(visit);
  }
  return places;
}

/** The objects and functions in a snapshot that may hold more than it shows. */
export function veiledIn(root: Snapshot): object[] {
  return placesIn(root, ({ isItem }) => !isItem).flatMap(({ snapshot }) =>
    isPicture(snapshot) && snapshot.veiled ? [snapshot.veiled] : [],
  );
}

/** Such as `.top[2]`, or nothing for the root. */
export function pathTo(place: Place): string {
  let path = '';
  for (let at = place; at.parent && at.step !== undefined; at = at.parent) {
    path = stepInto(at.parent.snapshot as Picture, at.step) + path;
  }
  return path;
}

function stepInto({ kind, list }: Picture, step: Step): string {
  if (typeof step !== 'number')
    return renderKey(step) === step ? `.${step}` : `[${renderSnapshot(step)}]`;
  if (kind === 'Set') return `.values()[${step}]`;
  if (kind !== 'Map') return `[${step}]`;
  return step % 2 === 0 ? `.keys()[${step / 2}]` : `.get(${renderSnapshot(list[step - 1])})`;
}
