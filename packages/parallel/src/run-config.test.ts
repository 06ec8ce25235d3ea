import { counting, greatest, groupingBy, mapping, summing, teeing } from '@foldwise/collectors';
import { unpackConfig, packConfig } from './run-config.js';
import type { DefinedJob } from './job.js';
import { defineJob } from './define-job.js';

const jobOf = (collector, version?: string) =>
  defineJob({ url: __filename, version, read: () => [], collector: () => collector });

function meet(caller, worker: unknown) {
  const { config } = packConfig('test', caller, undefined);
  return () => unpackConfig(worker as DefinedJob, { runner: 'test', config, sources: new Map() });
}

it.each([
  ['1', '2', 'its version is "1" in the caller, but "2" in the worker'],
  ['1', undefined, 'its version is "1" in the caller, but unset in the worker'],
  [undefined, '', 'its version is unset in the caller, but "" in the worker'],
])('refuses version %p against %p', (left, right, message) => {
  expect(meet(jobOf(counting(), left), jobOf(counting(), right))).toThrow(message);
});

const [cost, revenue] = [summing(), summing()];

it.each([
  [teeing({ cost, revenue }), teeing({ revenue, cost }), '["cost","revenue"] in the caller'],
  [teeing({ cost }), teeing({ revenue }), '["revenue"] in the worker'],
  [
    groupingBy(String, teeing({ cost, revenue })),
    groupingBy(String, teeing({ revenue, cost })),
    'the downstream of groupingBy',
  ],
  [teeing([cost, counting()]), teeing([counting(), cost]), 'is summing in the caller'],
  [greatest(3), greatest(5), 'has n 3 in the caller, but 5 in the worker'],
])('refuses another shape: %#', (left, right, message) => {
  expect(meet(jobOf(left), jobOf(right))).toThrow(message);
});

it('accepts the same version and shape, whatever the adapters', () => {
  expect(meet(jobOf(cost, '1'), jobOf(mapping(Number, revenue), '1'))).not.toThrow();
});
