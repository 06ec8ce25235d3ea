import { characteristicsWhere } from '../description/characteristics.js';
import type { Description } from '../description/description.js';

/** Gives `finish` of the result. */
export function finished<T, R, S>(
  inner: Description<T, R>,
  finish: (result: R) => S,
): Description<T, S> {
  const { finisher, characteristics } = inner;
  return {
    ...inner,
    finisher: (state) => finish(finisher(state)),
    consume: undefined,
    characteristics: characteristicsWhere(
      (name) => name !== 'IDENTITY_FINISH' && characteristics.has(name),
    ),
  };
}
