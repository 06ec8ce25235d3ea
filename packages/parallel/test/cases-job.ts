// A job for any of the built-in collectors' cases, whose partitions are the items themselves.

import { defineJob } from '@foldwise/parallel';
import { CASES } from '../../collectors/test/cases.js';

export default defineJob({
  url: __filename,
  read: (items: unknown[]) => items,
  collector: (title: string) => CASES.find((each) => each.title === title).collector(),
});
