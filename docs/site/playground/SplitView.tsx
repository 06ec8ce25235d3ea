import type { VNode } from 'vue';
import { evenCuts, type Plan, type Split, type SplitNode } from './protocol.js';

interface Props {
  readonly split: Split;
  readonly plan: Plan;
  readonly onPlan: (plan: Plan) => void;
}

const ORDERS = { balanced: 'in pairs', left: 'left to right', right: 'right to left' };
const MAX_EVEN_PARTS = 8;
const MAX_STATE_LINES = 8;

/** The picture of a split run, below controls for its parts, its merges and what it shows. */
export function SplitView({ split, plan, onPlan }: Props): VNode {
  const { items, cuts } = split;
  const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;
  const mostParts = Math.max(cuts.length + 1, Math.min(items.length, MAX_EVEN_PARTS));

  return (
    <div>
      <div class="pg-controls">
        <label>
          Parts
          <select
            value={cuts.length + 1}
            onChange={(event) => onPlan({ ...plan, cuts: evenCuts(items.length, +valueOf(event)) })}
          >
            {Array.from({ length: mostParts }, (_, i) => (
              <option value={i + 1}>{i + 1}</option>
            ))}
          </select>
        </label>
        <label>
          Merge
          <select
            value={plan.order}
            onChange={(event) => onPlan({ ...plan, order: valueOf(event) as Plan['order'] })}
          >
            {Object.entries(ORDERS).map(([name, label]) => (
              <option value={name}>{label}</option>
            ))}
          </select>
        </label>
        <label>
          Show
          <select
            value={shownBy(plan, split)}
            onChange={(event) => onPlan({ ...plan, show: valueOf(event) as Plan['show'] })}
          >
            <option value="state">states</option>
            <option value="result">results so far</option>
          </select>
        </label>
      </div>
      <SplitPicture split={split} plan={plan} onPlan={onPlan} />
    </div>
  );
}

/** The input with its cuts, then the parts' states, their merges and the result, top to bottom. */
export function SplitPicture({ split, plan, onPlan }: Props): VNode {
  const { items, cuts, tree, isShortened } = split;
  const toggle = (cut: number): void => {
    const next = cuts.includes(cut) ? cuts.filter((other) => other !== cut) : [...cuts, cut];
    onPlan({ ...plan, cuts: next.sort((a, b) => a - b) });
  };
  return (
    <div class="split">
      <p class="pg-hint">
        {isShortened && `The first ${items.length} items. `}Click a gap to cut or join.
      </p>
      <div class="split-items">
        {items.map((item, index) => (
          <>
            {index > 0 && (
              <button
                class="split-gap"
                aria-label={`Cut after item ${index}`}
                aria-pressed={cuts.includes(index)}
                onClick={() => toggle(index)}
              />
            )}
            <code title={item}>{item}</code>
          </>
        ))}
      </div>

      <p class={['pg-verdict', tree.verdict === 'different' ? 'is-wrong' : 'is-right']}>
        {tree.verdict === 'same' && 'This split gives the same result as one pass.'}
        {tree.verdict === 'rounding' && 'This split differs from one pass by rounding only.'}
        {tree.verdict === 'different' && 'This split gives a different result from one pass.'}
      </p>

      <div class="split-scroll" tabindex={0} role="group" aria-label="Parts and merges">
        <div class="split-tree">
          {drawNode(tree, shownBy(plan, split))}
          <div class={['split-box', 'split-result', { 'is-wrong': tree.verdict === 'different' }]}>
            <h4>finish</h4>
            <pre>{tree.result}</pre>
          </div>
        </div>
      </div>
    </div>
  );
}

function shownBy({ show }: Plan, { tree }: Split): 'state' | 'result' {
  return show ?? (tree.state.split('\n').length > MAX_STATE_LINES ? 'result' : 'state');
}

function drawNode(node: SplitNode, show: 'state' | 'result'): VNode {
  const { from, to, children, verdict } = node;
  const isPart = children.length === 0;
  const isCause = verdict === 'different' && children.every((child) => child.verdict !== verdict);
  const range = to - from === 1 ? `item ${to}` : `items ${from + 1}–${to}`;
  return (
    <div class="split-node">
      {!isPart && (
        <div class="split-children">{children.map((child) => drawNode(child, show))}</div>
      )}
      <div class={['split-box', isPart ? 'split-part' : 'split-merge', { 'is-wrong': isCause }]}>
        <h4>
          {isPart ? 'accumulate' : 'combine'} <span>{range}</span>
          {node.stoppedEarly && <span> · done</span>}
        </h4>
        <pre>{node[show]}</pre>
        {isCause && (
          <dl>
            <dt>This state finishes as</dt>
            <dd>{node.result}</dd>
            <dt>One pass over its items gives</dt>
            <dd>{node.expected}</dd>
          </dl>
        )}
      </div>
    </div>
  );
}
