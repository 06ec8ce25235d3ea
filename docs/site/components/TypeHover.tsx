import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { defineComponent, onMounted, onUnmounted, ref, shallowRef, watchPostEffect } from 'vue';

/** The one box that shows the type of whichever name in a sample the pointer is on. */
export default defineComponent(() => {
  const name = shallowRef<HTMLElement | null>(null);
  const box = ref<HTMLElement>();

  function follow({ target }: Event): void {
    if (target instanceof Element && !box.value?.contains(target)) {
      name.value = target.closest<HTMLElement>('[data-type]');
    }
  }
  onMounted(() => addEventListener('pointerover', follow));
  onUnmounted(() => removeEventListener('pointerover', follow));

  watchPostEffect(async () => {
    if (!name.value || !box.value) return;
    const { style } = box.value;
    const { x, y } = await computePosition(name.value, box.value, {
      placement: 'bottom-start',
      middleware: [offset(-1), flip({ crossAxis: false }), shift({ padding: 8 })],
    });
    style.translate = `${x}px ${y}px`;
  });

  return () => {
    if (!name.value) return null;
    const { type, doc } = name.value.dataset;
    return (
      <div class="type-hover" role="tooltip" ref={box}>
        {doc && <p>{doc.split('`').map((text, i) => (i % 2 ? <code>{text}</code> : text))}</p>}
        <pre>{type}</pre>
      </div>
    );
  };
});
