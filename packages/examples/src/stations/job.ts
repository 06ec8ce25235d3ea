// The job: every thread and every cluster worker imports this module.

import { averaging, groupingBySorted, mapping, maxOf, minOf, teeing } from 'foldwise';
import { defineJob, type FileRange, readLines } from 'foldwise/parallel';

interface Reading {
  station: string;
  temperature: number;
}

function parse(line: string): Reading {
  const cut = line.indexOf(';');
  const text = line.slice(cut + 1);
  const temperature = Number(text);
  // `Number` takes a blank for 0.
  if (cut < 1 || !Number.isFinite(temperature) || (temperature === 0 && text.trim() === '')) {
    throw new SyntaxError(`Expected a line such as "Lima;21.4", but got ${JSON.stringify(line)}`);
  }
  return { station: line.slice(0, cut), temperature };
}

export default defineJob({
  url: import.meta.url,
  read: (range: FileRange) => readLines(range),
  collector: () =>
    mapping(
      parse,
      groupingBySorted(
        (reading) => reading.station,
        mapping(
          (reading) => reading.temperature,
          teeing({ min: minOf(), mean: averaging(), max: maxOf() }),
        ),
      ),
    ),
});
