import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { DOCS } from './paths.js';
import { READER_OPTIONS } from './typescript.js';

/** Shows each name's type, with the first paragraph of its doc comment. */
export const typeHovers = transformerTwoslash({
  twoslashOptions: {
    vfsRoot: DOCS,
    compilerOptions: READER_OPTIONS,
    // The sample check reports type errors, for all samples at once and so far more quickly.
    handbookOptions: { noErrors: true },
    shouldGetHoverInfo: (name) => name !== 'console' && name !== 'log',
    filterNode(node) {
      if (node.type === 'hover') {
        node.docs = node.docs?.split('\n\n')[0];
        node.tags = undefined;
      }
      return true;
    },
  },
});
