import { withBase } from 'vitepress';
import type { VNode } from 'vue';

export function PlaygroundLink({ fragment }: { fragment: string }): VNode {
  return (
    <a class="sample-open" href={withBase('/playground.html') + fragment}>
      Open in the playground
    </a>
  );
}
PlaygroundLink.props = ['fragment'];
