import type { VNode } from 'vue';
import { Output } from './Output.js';
import type { Analysis, Plan, View } from './protocol.js';
import type { Outcome } from './runner.js';
import { SplitView } from './SplitView.js';

interface Props {
  readonly view: View;
  readonly outcome: Outcome;
  readonly run: number;
  readonly plan: Plan;
  readonly onChoose: (run: number, plan: Plan) => void;
}

const INVITATIONS: Record<View, string> = {
  output: 'Press Run to see what the code prints.',
  split:
    'Press Run to cut the input into parts, and see the state of each part and of each merge. ' +
    'A merge that disagrees with one pass is marked.',
  laws: 'Press Run to try the collector on many inputs, splits and merge orders.',
};

const FINDINGS = {
  broken: 'A law is broken.',
  rounding: 'The laws hold, apart from rounding. An exact comparison reports this:',
  untestable: 'The laws could not be tested.',
};

/** The panel beside the editor. */
export function Results({ view, outcome, run, plan, onChoose }: Props): VNode {
  const { status, lines, runs, analysis } = outcome;
  if (status === 'idle') return <p class="pg-hint">{INVITATIONS[view]}</p>;

  if (view === 'output' || status === 'failed' || status === 'stopped') {
    return lines.length === 0 && status === 'finished' ? (
      <p class="pg-hint">The code printed nothing. Pass a value to console.log to see it here.</p>
    ) : (
      <Output lines={lines} />
    );
  }

  const choose = (event: Event): void =>
    onChoose((event.target as HTMLSelectElement).selectedIndex, { order: plan.order });
  const isForView = analysis && (analysis.kind === 'split') === (view === 'split');
  return (
    <div>
      {runs.length > 1 && (
        <label class="pg-controls">
          Follow
          <select value={runs[run] === undefined ? 0 : run} onChange={choose}>
            {runs.map((label, index) => (
              <option value={index}>{`run ${index + 1}: ${label}`}</option>
            ))}
          </select>
        </label>
      )}
      {analysis &&
        (isForView || status === 'finished') &&
        drawAnalysis(analysis, plan, (next) => onChoose(run, next))}
    </div>
  );
}

function drawAnalysis(analysis: Analysis, plan: Plan, onPlan: (plan: Plan) => void): VNode {
  switch (analysis.kind) {
    case 'unavailable':
      return <p class="pg-hint">{analysis.reason}</p>;
    case 'split':
      return <SplitView split={analysis} plan={plan} onPlan={onPlan} />;
    case 'lawful':
      return (
        <div>
          <p class="pg-verdict is-right">No law is broken.</p>
          <p class="pg-hint">
            The checker drew its inputs from the run's {analysis.itemCount} items. Declared
            characteristics: {analysis.characteristics.join(', ') || 'none'}.
          </p>
        </div>
      );
    default:
      return (
        <div>
          <p class={['pg-verdict', analysis.kind === 'rounding' ? 'is-right' : 'is-wrong']}>
            {FINDINGS[analysis.kind]}
          </p>
          <pre class="pg-line">{analysis.message}</pre>
        </div>
      );
  }
}
