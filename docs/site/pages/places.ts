// Where each export is in the reference.

import { type Export, publicExports } from '../api.js';
import { DOCS, readText } from '../paths.js';
import { TOPICS } from './topics.js';

/** The exports on each topic's page, in order. Throws if one has no place. */
export function exportsByTopic(exports: readonly Export[]): Map<string, Export[]> {
  const unplaced = new Map(exports.map((entry) => [entry.name, entry]));
  const take = (name: string): Export[] => {
    const entry = unplaced.get(name);
    unplaced.delete(name);
    return entry ? [entry] : [];
  };
  const pages = new Map(
    Object.entries(TOPICS).map(([topic, { title, names }]) => [
      topic,
      [...catalogued(title), ...Object.keys(names)].flatMap(take),
    ]),
  );
  for (const entries of pages.values()) {
    // The loop also reaches the types that it appends, and so the types that those mention.
    for (const { declarations } of entries) {
      const words = declarations.flatMap((node) => node.getText().match(/\w+/g) ?? []);
      entries.push(...words.filter((word) => unplaced.get(word)?.isType).flatMap(take));
    }
  }
  if (unplaced.size > 0) {
    const names = [...unplaced.keys()].join(', ');
    throw new Error(`Give ${names} a place in the catalogue, or in docs/site/pages/topics.ts`);
  }
  return pages;
}

/** The names in the first column of the catalogue's tables under one heading. */
function catalogued(title: string): string[] {
  const sections = readText(DOCS, 'guide/catalogue.md').split(/^## /m);
  const cells = sections.find((text) => text.startsWith(`${title}\n`))?.match(/^\|[^|]*/gm);
  return cells?.join().match(/(?<=`)\w+(?=\()/g) ?? [];
}

/** Apart from its case, a type's name may be that of a function: `Stream` and `stream`. */
export function anchorOf({ name, isType }: Export): string {
  return `${isType ? 'type-' : ''}${name.toLowerCase()}`;
}

let links: Map<string, string> | undefined;

/** The address of each export, by its name. */
export function exportLinks(): ReadonlyMap<string, string> {
  return (links ??= new Map(
    [...exportsByTopic(publicExports())].flatMap(([topic, entries]) =>
      entries.map((entry) => [entry.name, `/reference/${topic}#${anchorOf(entry)}`]),
    ),
  ));
}

/** A name as Markdown, which is a link if the package exports it. */
export function linkedName(name: string): string {
  const link = exportLinks().get(name);
  return link ? `[\`${name}\`](${link})` : `\`${name}\``;
}
