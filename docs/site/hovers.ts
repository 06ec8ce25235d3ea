import { defaultHoverInfoProcessor, transformerTwoslash } from '@shikijs/twoslash';
import { READER_OPTIONS } from './typescript.js';

/**
 * Gives each name in a sample its type, and the first paragraph of its doc comment. They are only
 * attributes, which `TypeHover` shows: a component for each name makes the pages many times larger.
 */
export const typeHovers = transformerTwoslash({
  explicitTrigger: true,
  langs: ['ts', 'tsx', 'js'],
  twoslashOptions: {
    // Node's types are slow to load for each sample, so `samples` asks for them where they are used.
    compilerOptions: { ...READER_OPTIONS, types: [] },
    // The sample check reports type errors, for all samples at once and so far more quickly.
    handbookOptions: { noErrors: true },
    shouldGetHoverInfo: (name) => name !== 'console' && name !== 'log',
  },
  renderer: {
    nodeStaticInfo: ({ text, docs }, name) => ({
      type: 'element',
      tagName: 'span',
      properties: {
        'data-type': defaultHoverInfoProcessor(text),
        'data-doc': docs?.split('\n\n')[0],
      },
      children: [name],
    }),
  },
});
