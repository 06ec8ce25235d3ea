// Texts from different splits may differ, and open to the same result. So the split view and the law
// checker follow a run of `saving` to the result that its text opens to.

import { type AnyCollector, collectingAndThen } from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';

type Erased = AnyCollector<unknown, unknown>;

const openers = new WeakMap<object, (text: unknown) => unknown>();

/** Stand-ins for the library's factories, which behave as they do. */
export const recordingFactories = {
  saving(id: string, collector: Erased): object {
    const made = saving(id, collector);
    openers.set(made, (text) => resume(id, opened(collector), text as string).result());
    return made;
  },

  merging(id: string, collector: Erased): object {
    const made = merging(id, collector);
    const open = openers.get(collector);
    if (open) openers.set(made, open);
    return made;
  },
};

/** The collector, with its result opened if that is a saved text. */
export function opened(collector: Erased): Erased {
  const open = openers.get(collector);
  return open ? collectingAndThen(collector, open) : collector;
}
