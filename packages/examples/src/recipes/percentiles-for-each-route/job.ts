import { approxQuantiles, counting, filtering, groupingToRows, mapping } from 'foldwise';
import { defineJob, type FileRange, readLines } from 'foldwise/parallel';

const parse = (line: string): { route: string; ms: number } => JSON.parse(line);

export default defineJob({
  url: import.meta.url,
  read: (range: FileRange) => readLines(range),
  collector: () =>
    filtering(
      (line: string) => line.trim() !== '',
      mapping(
        parse,
        groupingToRows(
          { route: (request) => request.route },
          { requests: counting(), ms: approxQuantiles([0.5, 0.95], (request) => request.ms) },
        ),
      ),
    ),
});
