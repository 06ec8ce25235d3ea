import { axisX, barY, plot, ruleY } from '@observablehq/plot';
import { defineComponent, onMounted, onUnmounted, ref, watchPostEffect } from 'vue';
import type { Chart } from './protocol.js';

/** About the room that a character of a label takes, in pixels. */
const CHARACTER_WIDTH = 7;
const MARGIN = 56;

export default defineComponent(
  (props: { chart: Chart }) => {
    const host = ref<HTMLElement>();
    const width = ref(0);
    const observer = new ResizeObserver(([entry]) => (width.value = entry.contentRect.width));
    onMounted(() => observer.observe(host.value as HTMLElement));
    onUnmounted(() => observer.disconnect());
    watchPostEffect(() => {
      if (width.value > 0) host.value?.replaceChildren(draw(props.chart, width.value));
    });
    return () => <div class="pg-chart" ref={host} />;
  },
  { props: ['chart'] },
);

function draw({ field, labels, heights }: Chart, width: number): Element {
  const labelWidth = CHARACTER_WIDTH * (2 + Math.max(...labels.map((label) => label.length)));
  const step = Math.ceil((labels.length * labelWidth) / width);
  return plot({
    width,
    height: 200,
    marginLeft: Math.max(MARGIN, labelWidth / 2),
    marginTop: 28,
    ariaLabel: `A bar chart of ${field}`,
    x: { type: 'band', domain: labels, round: false },
    y: { label: field, grid: true },
    marks: [
      axisX(labels.filter((_, index) => index % step === 0)),
      barY(heights, {
        x: labels,
        y: heights,
        title: (height, index) => `${labels[index]}: ${height}`,
        fill: 'var(--vp-c-brand-1)',
      }),
      ruleY([0]),
    ],
  });
}
