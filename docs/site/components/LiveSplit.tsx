import { type AnyCollector, averaging, Collector, distinctCount, greatest, median } from 'foldwise';
import { defineComponent, ref, shallowRef } from 'vue';
import type { Plan } from '../playground/protocol.js';
import { SplitPicture } from '../playground/SplitView.js';
import { split } from '../playground/worker/split.js';

const ITEMS = [2, 4, 9, 7, 4, 10];

const averageOfAverages = Collector.of({
  supplier: () => ({ mean: 0, count: 0 }),
  accumulator: ({ mean, count }, item: number) => ({
    mean: (mean * count + item) / (count + 1),
    count: count + 1,
  }),
  combiner: (left, right) => ({
    mean: (left.mean + right.mean) / 2,
    count: left.count + right.count,
  }),
  finisher: ({ mean }) => mean,
});

const COLLECTORS: Record<string, AnyCollector<number, unknown>> = {
  'greatest(2)': greatest(2),
  'averaging()': averaging(),
  'median()': median(),
  'distinctCount()': distinctCount(),
  'a mistake: averaging the averages': averageOfAverages,
};

/** A small split view for any page. It runs only its own collectors, so it needs no worker. */
export default defineComponent(() => {
  const name = ref(Object.keys(COLLECTORS)[0]);
  const plan = shallowRef<Plan>({ order: 'balanced', cuts: [2], show: 'result' });

  return () => {
    const collector = COLLECTORS[name.value] as AnyCollector<unknown, unknown>;
    const analysis = split({ collector, items: ITEMS, isShortened: false }, plan.value);
    return (
      <div class="live-split">
        <label class="pg-controls">
          Collector
          <select onChange={(event) => (name.value = (event.target as HTMLSelectElement).value)}>
            {Object.keys(COLLECTORS).map((label) => (
              <option>{label}</option>
            ))}
          </select>
        </label>
        {analysis.kind === 'split' && (
          <SplitPicture split={analysis} plan={plan.value} onPlan={(next) => (plan.value = next)} />
        )}
      </div>
    );
  };
});
