import { expectTypeOf } from 'expect-type';
import {
  approxDistinctCount,
  approxQuantiles,
  collect,
  groupingBy,
  samplingBy,
  teeing,
} from 'foldwise';

interface Request {
  id: number;
  path: string;
  user: string;
  ms: number | null;
}
declare const requests: Request[];

expectTypeOf(collect(['a'], approxDistinctCount())).toEqualTypeOf<number>();
expectTypeOf(collect([1, null], approxQuantiles([0.5]))).toEqualTypeOf<[number] | undefined>();

const perPath = collect(
  requests,
  groupingBy(
    (request) => request.path,
    teeing({
      users: approxDistinctCount((request) => request.user, { precision: 12 }),
      latency: approxQuantiles([0.5, 0.95], (request) => request.ms),
      some: samplingBy(3, (request) => request.id, { seed: 1 }),
    }),
  ),
);
expectTypeOf(perPath).toEqualTypeOf<
  Map<string, { users: number; latency: [number, number] | undefined; some: Request[] }>
>();

// @ts-expect-error -- the items are not numbers
collect(requests, approxQuantiles([0.5]));
// @ts-expect-error -- a sample needs a key
samplingBy(3);
