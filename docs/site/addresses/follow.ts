import { useData, withBase } from 'vitepress';
import { onMounted, watch } from 'vue';

/** Where a page's old anchors lead, by anchor. `*` stands for the rest of a page that is gone. */
export type Forwards = Readonly<Record<string, string>>;

/** Sends a reader who arrives at an old address on to the new one. */
export function followForwards(): void {
  const { frontmatter } = useData();

  function follow(): void {
    const forwards = new Map(Object.entries((frontmatter.value.forwards ?? {}) as Forwards));
    const target = forwards.get(location.hash.slice(1)) ?? forwards.get('*');
    if (!target) return;
    location.replace(target.startsWith('#') ? target : withBase(target.replace(/#|$/, '.html$&')));
  }

  onMounted(() => {
    watch(frontmatter, follow, { immediate: true });
    addEventListener('hashchange', follow);
  });
}
