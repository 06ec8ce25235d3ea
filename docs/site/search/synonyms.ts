import { termsOf } from './terms.js';

/** Words that readers use for the same thing. A heading with one is also found by the others. */
const SYNONYMS = [
  'average mean avg',
  'sum total',
  'count tally',
  'unique distinct uniq dedupe deduplicate',
  'duplicate repeated',
  'percentile quantile',
  'histogram bin bucket',
  'chunk batch',
  'moving rolling sliding',
  'running cumulative',
  'max maximum greatest largest biggest highest top best expensive longest slowest',
  'min minimum least smallest lowest bottom worst cheapest shortest',
  'sort order',
  'group category key',
  'field column property attribute',
  'item row record element',
  'array list',
  'several multiple many two',
  'frequent common popular',
  'missing null undefined empty',
  'remove drop delete',
  'neighbour neighbor adjacent consecutive previous',
  'large big huge',
  'approx approximate estimate sketch',
  'save persist store serialize',
  'merge combine',
  'thread parallel core multithreading',
  'cluster distributed',
  'custom own',
  'performance speed fast benchmark',
  'abort cancel',
  'error exception throw',
  'share percent percentage proportion',
  'occur appear occurrence',
  'money currency cents',
  'day daily date',
  'bad invalid malformed',
  'kind type',
].map((line) => line.split(' '));

const stemsOf = (text: string): string[] => termsOf(text, 'text');

/** The synonyms of a text's words that it does not have itself. */
export function synonymsIn(text: string): string[] {
  const stems = new Set(stemsOf(text));
  const isInText = (word: string): boolean => stems.has(stemsOf(word)[0]);
  return SYNONYMS.filter((words) => words.some(isInText))
    .flat()
    .filter((word) => !isInText(word));
}
