import { approxQuantiles, counting, groupingToRows } from 'foldwise';
import { type FileRange, readJsonLines } from 'foldwise/files';
import { defineJob } from 'foldwise/parallel';

interface Request {
  route: string;
  ms: number;
}

export default defineJob({
  url: import.meta.url,
  read: (range: FileRange) => readJsonLines<Request>(range),
  collector: () =>
    groupingToRows(
      { route: (request: Request) => request.route },
      { requests: counting(), ms: approxQuantiles([0.5, 0.95], (request) => request.ms) },
    ),
});
