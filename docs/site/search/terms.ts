/**
 * The terms that a text is indexed by, or that a query asks for.
 *
 * Each word gives its stem, and a name such as `maxBy` or `value_counts` is several words. Such a
 * name, a query, a heading and a keyword are also phrases, which give terms that start with `~`.
 * So `GROUP BY`, `groupBy` and `groupingBy` all meet in `~groupby`. A whole heading or keyword also
 * gives a term that starts with `=`, so that it ranks above one that only contains the query.
 *
 * VitePress sends this function to the browser as text, so it may use nothing outside itself.
 */
export function termsOf(text: string, field?: string): string[] {
  const fillers = `a an and are as at by can do does each find for from get how i in into is it its
    my of on or that the their to what which with`.split(/\s+/);
  const stemming: [RegExp, string][] = [
    [/^(\d+|three|five|ten)$/, 'n'],
    [/^(second|third)$/, 'nth'],
    [/^per$/, 'group'],
    [/(?<=..)ies$/, 'y'],
    [/(?<=..[^su])s$/, ''],
    [/(?<=[aeiou].*)(?<=...)(ing|ed)$/, ''],
    [/(?<=.{4})ly$/, ''],
    [/(?<=...)e$/, ''],
    [/(?<=.{5})at(ion)?$/, ''],
    [/([^aeiou\d])\1$/, '$1'],
    [/(?<=...)is$/, 'iz'],
  ];
  const stemOf = (word: string): string => stemming.reduce((w, rule) => w.replace(...rule), word);
  const isTelling = (word: string): boolean => !fillers.includes(word);
  const namesIn = (phrase: string): string[] => phrase.match(/[\p{L}\d_]+/gu) ?? [];
  const wordsOf = (name: string): string[] =>
    name.split(/_|(?<=\p{Ll}{2})(?=\p{Lu})/u).flatMap((word) => word.toLowerCase() || []);

  /** The whole phrase, with and without its endings, and each word with the next. */
  function phraseTerms(words: string[]): string[] {
    const stems = words.map(stemOf);
    const pairs = stems.slice(1).flatMap((next, i) => (isTelling(words[i]) ? stems[i] + next : []));
    return [words.join(''), stems.join(''), ...pairs].filter(Boolean).map((term) => `~${term}`);
  }

  const names = namesIn(text).map(wordsOf);
  const compounds = names.filter((words) => words.length > 1);
  const listed =
    field === 'text' ? [] : text.split(',').map((phrase) => namesIn(phrase).flatMap(wordsOf));
  return [
    ...names.flat().filter(isTelling).map(stemOf),
    ...compounds.map((words) => words.join('')),
    ...new Set([...compounds, ...listed].flatMap(phraseTerms)),
    ...listed.filter((words) => words.length > 1).map((words) => `=${words.map(stemOf).join('')}`),
  ];
}
