import type { VNode } from 'vue';

/** A diagram's arrow across the 38 units above a box, from one column to another. */
export function Arrow({ from, to, boxTop }: { from: number; to: number; boxTop: number }): VNode {
  const shift = to - from;
  return <path d={`M${from} ${boxTop - 38} c0 22 ${shift} 12 ${shift} 33 m-4 -5 l4 5 l4 -5`} />;
}
