import { counting } from 'foldwise';
import { defineJob } from 'foldwise/parallel';

export default defineJob({
  url: import.meta.url,
  read: (items) => items,
  collector: () => counting(),
});
