import { defineComponent, ref } from 'vue';

const PREVIEW_BYTES = 2000;
const PREVIEW_LINES = 5;

/** Takes a file of the reader's, and shows its first lines, from which to write its schema. */
export default defineComponent(
  (props: { onChoose: (file: File) => void }) => {
    const input = ref<HTMLInputElement>();
    const name = ref('');
    const preview = ref('');

    async function choose(): Promise<void> {
      const chooser = input.value as HTMLInputElement;
      const file = chooser.files?.[0];
      // Otherwise the browser says nothing when the same file is mended and chosen again.
      chooser.value = '';
      if (!file) return;
      props.onChoose(file);
      name.value = file.name;
      preview.value = await firstLines(file).catch(() => 'Its first lines could not be read.');
    }

    return () => (
      <div class="pg-file">
        <input ref={input} type="file" accept=".csv,.tsv,.txt,.gz" hidden onChange={choose} />
        <button onClick={() => input.value?.click()}>Choose a CSV file</button>
        <span>{name.value ? `${name.value} stays` : 'It stays'} in your browser.</span>
        {preview.value && <pre tabindex={0}>{preview.value}</pre>}
      </div>
    );
  },
  { props: ['onChoose'] },
);

async function firstLines(file: File): Promise<string> {
  const isPacked = file.name.endsWith('.gz');
  const bytes = isPacked
    ? file.stream().pipeThrough(new DecompressionStream('gzip'))
    : file.stream();
  const reader = bytes.getReader();
  const { value } = await reader.read();
  await reader.cancel();
  const text = new TextDecoder().decode(value?.subarray(0, PREVIEW_BYTES));
  return text.split(/\r\n?|\n/, PREVIEW_LINES).join('\n');
}
