// The parts of the performance page.

import type { VNode } from 'vue';
import { type Check, data, type Workload } from './benchmark.data.js';

const { workloads } = data;
const LIBRARIES = [...new Set(workloads.flatMap(({ libraries }) => Object.keys(libraries)))];

function figure(value: number): string {
  return value.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}

function times(ratio: number): string {
  return `${figure(ratio)}×`;
}

/** The fastest library, where that is not foldwise. */
function winnerOver({ foldwise, libraries }: Workload): string | undefined {
  const faster = Object.entries(libraries).filter(([, ratio]) => ratio < foldwise);
  return faster.sort((a, b) => a[1] - b[1])[0]?.[0];
}

/** Text in which backticks mark code. */
function withCode(text: string): (string | VNode)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code>{part}</code> : part));
}

export function BenchmarkSummary(): VNode {
  const slower = workloads.filter(({ foldwise }) => foldwise > 1);
  const worst = workloads.reduce((a, b) => (b.foldwise > a.foldwise ? b : a));
  const beaten = workloads.filter(winnerOver);
  const met = data.checks.filter((check) => check.met);
  return (
    <ul class="bench-summary">
      <li>
        Over {workloads.length} workloads of {data.rows.toLocaleString('en')} items, foldwise takes{' '}
        <strong>{times(data.geometricMean)}</strong> the time of a hand-written loop, as a geometric
        mean.
      </li>
      <li>
        The loop is faster on {slower.length} of them. The worst for foldwise is “{worst.name}”, at{' '}
        <strong>{times(worst.foldwise)}</strong>.
      </li>
      <li>
        {beaten.length === 0
          ? 'None of the libraries measured is faster on any of them.'
          : `Another library is faster on ${beaten.length} of them, which the chart marks.`}
      </li>
      <li>
        It meets {met.length} of its {data.checks.length} <a href="#targets">targets</a>.
      </li>
    </ul>
  );
}

/** A row of dots for each workload, on a logarithmic axis. */
export function BenchmarkChart(): VNode {
  const ratios = workloads.flatMap((each) => [1, each.foldwise, ...Object.values(each.libraries)]);
  const [low, high] = [Math.min(...ratios) / 1.3, Math.max(...ratios) * 1.3];
  const at = (ratio: number): string =>
    `left: ${((100 * Math.log(ratio / low)) / Math.log(high / low)).toFixed(2)}%`;
  const ticks = [0.01, 0.1, 1, 10, 100, 1000].filter((tick) => tick > low && tick < high);
  return (
    <figure class="bench-chart">
      <figcaption>
        <span class="bench-key is-ours">foldwise</span>
        <span class="bench-key">other libraries</span>
        <span>Time as a multiple of the loop's. Left is faster.</span>
      </figcaption>
      <div class="bench-row bench-axis">
        <div class="bench-track">
          {ticks.map((tick) => (
            <span style={at(tick)}>{tick === 1 ? 'the loop' : `${tick}×`}</span>
          ))}
        </div>
      </div>
      {workloads.map((workload) => (
        <div class="bench-row">
          <span class="bench-name">
            {workload.name}
            {winnerOver(workload) && <small> {winnerOver(workload)} is faster</small>}
          </span>
          <div class="bench-track">
            {ticks.map((tick) => (
              <i class={['bench-tick', { 'is-loop': tick === 1 }]} style={at(tick)} />
            ))}
            {Object.entries(workload.libraries).map(([name, ratio]) => (
              <i class="bench-dot" style={at(ratio)} title={`${name}: ${times(ratio)}`} />
            ))}
            <i class="bench-dot is-ours" style={at(workload.foldwise)} />
          </div>
          <strong>{times(workload.foldwise)}</strong>
        </div>
      ))}
    </figure>
  );
}

export function BenchmarkLibraries(): VNode {
  return table(
    ['Workload', 'foldwise', ...LIBRARIES],
    workloads.map((workload) => {
      const ratios = [workload.foldwise, ...LIBRARIES.map((name) => workload.libraries[name])];
      const best = Math.min(workload.foldwise, ...Object.values(workload.libraries));
      const cell = (ratio?: number): string | VNode =>
        ratio === undefined ? (
          '–'
        ) : ratio === best ? (
          <strong>{figure(ratio)}</strong>
        ) : (
          figure(ratio)
        );
      return [workload.name, ...ratios.map(cell)];
    }),
  );
}

export function BenchmarkPaths(): VNode {
  return table(
    ['Workload', 'The loop, ms', 'First call', 'Closures'],
    workloads.map(({ name, loopMs, cold, closures }) => [
      name,
      figure(loopMs),
      times(cold),
      times(closures),
    ]),
  );
}

export function BenchmarkChecks(): VNode {
  const target = ({ atMost, atLeast }: Check): string =>
    [atLeast !== undefined && `≥\u00a0${atLeast}`, atMost !== undefined && `≤\u00a0${atMost}`]
      .filter(Boolean)
      .join(', ');
  return table(
    ['Measure', 'Result', 'Target', 'Met'],
    data.checks.map((check) => [
      <>
        {check.name}
        <small>{withCode(check.method)}</small>
      </>,
      figure(check.value),
      target(check),
      check.met ? 'yes' : <strong class="bench-missed">no</strong>,
    ]),
  );
}

export function BenchmarkMethod(): VNode {
  const { cpu, cores, memoryGiB, os, node } = data.machine;
  const versions = Object.entries(data.versions).map(([name, version]) => `${name} ${version}`);
  return (
    <div>
      {data.method.map((paragraph) => (
        <p>{withCode(paragraph)}</p>
      ))}
      <p>
        Measured on {data.date.slice(0, 10)} with Node {node} on {os}: {cpu}, {cores} cores,{' '}
        {memoryGiB} GiB. Versions: {versions.join(', ')}.
      </p>
    </div>
  );
}

function table(headings: string[], rows: (string | VNode)[][]): VNode {
  return (
    <table class="bench-table" tabindex={0}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th>{heading.replace('/', '/\u200b')}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
