import { checkCollector } from 'foldwise/testing';
import { format } from '../../format.js';
import type { Analysis } from '../protocol.js';
import type { Run } from './runs.js';
import { DIGITS_THAT_COUNT } from './split.js';

export function checkLaws({ collector, items }: Run): Analysis {
  const report = checkCollector(collector, { items });
  if (report.ok) {
    const characteristics = [...collector.characteristics];
    return { kind: 'lawful', itemCount: items.length, characteristics };
  }
  const { message, seed } = report;
  if (message.startsWith('The checker cannot test')) return { kind: 'untestable', message };
  const rounded = (result: unknown): string => format(result, { digits: DIGITS_THAT_COUNT });
  const equals = (actual: unknown, expected: unknown): boolean =>
    rounded(actual) === rounded(expected);
  const isRounding = checkCollector(collector, { items, equals, seed }).ok;
  return { kind: isRounding ? 'rounding' : 'broken', message };
}
