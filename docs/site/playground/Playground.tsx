import { defineComponent, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { createEditor, type Editor } from './editor.js';
import FileChooser from './FileChooser.js';
import { fromFragment, toFragment } from './link.js';
import { data, type Preset } from './presets.data.js';
import { CHOSEN_FILE_PATH, type Plan, type View, VIEWS } from './protocol.js';
import { Results } from './Results.js';
import { createRunner } from './runner.js';
import { TypeErrors, verdictOf } from './TypeErrors.js';
import { startTypeService, type TypeService } from './types/client.js';
import { typeAware, type TypeCheck } from './types/extension.js';

const TABS: Record<View, string> = { output: 'Output', split: 'Split view', laws: 'Law checker' };
const STATUS = {
  idle: '',
  running: 'Running…',
  finished: 'Finished',
  failed: 'Failed',
  stopped: 'Stopped',
};
const PRESETS = Object.values(data.groups).flat();

export default defineComponent(() => {
  const runner = createRunner();
  const host = ref<HTMLElement>();
  const code = ref('');
  const view = ref<View>('output');
  const notice = ref('');
  const choice = shallowRef<{ run: number; plan: Plan }>({ run: 0, plan: { order: 'balanced' } });
  const lastCheck = shallowRef<TypeCheck>();
  let editor: Editor;
  let types: TypeService;
  let file: File | undefined;
  /** The code that the reader last ran, or the first example. Nothing else runs unasked. */
  let approved: string | undefined;

  /** The address follows the editor, so that a reload loses nothing. */
  function saveToAddress(): void {
    history.replaceState(history.state, '', toFragment(code.value, view.value));
  }

  function runAgain(): void {
    if (approved === undefined) return;
    runner.run({ code: approved, file, view: view.value, ...choice.value });
  }

  function run(): void {
    approved = code.value;
    notice.value = '';
    saveToAddress();
    runAgain();
  }

  function open(preset: Pick<Preset, 'code' | 'view'>): void {
    approved = undefined;
    runner.reset();
    choice.value = { run: 0, plan: { order: 'balanced' } };
    view.value = preset.view;
    editor.setCode(preset.code);
  }

  /** By the time of a link's event, `saveToAddress` may have replaced the address again. */
  function openAddress(event?: HashChangeEvent): void {
    const linked = fromFragment(new URL(event?.newURL || location.href).hash);
    if (linked === undefined && code.value !== '') return;
    open(typeof linked === 'object' ? linked : PRESETS[0]);
    notice.value = linked === 'damaged' ? 'That link is incomplete, so its code is lost.' : '';
    if (linked !== undefined) return;
    approved = PRESETS[0].code;
    runAgain();
  }

  async function copyLink(): Promise<void> {
    saveToAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      notice.value = 'Link copied.';
    } catch {
      notice.value = 'The link is in the address bar.';
    }
  }

  function pick(event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    open(PRESETS.find(({ title }) => title === value) as Preset);
    run();
  }

  function readFile(chosen: File): void {
    file = chosen;
    if (code.value.includes(CHOSEN_FILE_PATH)) return runAgain();
    open(PRESETS.find((preset) => preset.code.includes(CHOSEN_FILE_PATH)) as Preset);
    run();
  }

  let saving: ReturnType<typeof setTimeout> | undefined;
  onMounted(() => {
    types = startTypeService();
    editor = createEditor(host.value as HTMLElement, {
      completions: data.completions,
      extension: typeAware(types, (check) => (lastCheck.value = check)),
      onRun: run,
      onChange(text) {
        code.value = text;
        clearTimeout(saving);
        if (host.value?.contains(document.activeElement)) saving = setTimeout(saveToAddress, 400);
      },
    });
    openAddress();
    addEventListener('hashchange', openAddress);
  });
  onUnmounted(() => {
    removeEventListener('hashchange', openAddress);
    clearTimeout(saving);
    runner.stop();
    types.stop();
    editor.destroy();
  });

  return () => {
    const outcome = runner.outcome.value;
    const title = PRESETS.find((preset) => preset.code === code.value)?.title ?? '';
    const check = lastCheck.value?.code === code.value ? lastCheck.value : undefined;
    const errors = check?.errors ?? [];
    return (
      <main class="pg">
        <h1 class="visually-hidden">Playground</h1>
        <section class="pg-pane" aria-label="Code">
          <div class="pg-bar">
            <button class="pg-run" title="Ctrl+Enter" onClick={run}>
              Run
            </button>
            <select aria-label="Example" value={title} onChange={pick}>
              <option value="" disabled>
                Open an example…
              </option>
              {Object.entries(data.groups).map(([label, presets]) => (
                <optgroup label={label}>
                  {presets.map((preset) => (
                    <option value={preset.title}>{preset.title}</option>
                  ))}
                </optgroup>
              ))}
            </select>
            <button onClick={copyLink}>Copy link</button>
          </div>
          <div class="pg-editor" ref={host} />
          {errors.length > 0 && <TypeErrors errors={errors} onPick={editor.select} />}
          <FileChooser onChoose={readFile} />
          <p class="pg-foot" role="status">
            <span class="pg-types">{verdictOf(check)}</span>
            <span>{notice.value || 'Runs in your browser.'}</span>
          </p>
        </section>

        <section class="pg-pane" aria-label="Results">
          <div class="pg-bar">
            {VIEWS.map((name) => (
              <button
                class="pg-tab"
                aria-pressed={view.value === name}
                onClick={() => {
                  view.value = name;
                  runAgain();
                }}
              >
                {TABS[name]}
              </button>
            ))}
            <span class="pg-status" role="status">
              {STATUS[outcome.status]}
            </span>
          </div>
          <div class="pg-results" aria-busy={outcome.status === 'running'}>
            {errors.length > 0 && approved === code.value && (
              <p class="pg-verdict is-wrong">
                This code has type errors, so do not trust what it gives.
              </p>
            )}
            <Results
              view={view.value}
              outcome={outcome}
              {...choice.value}
              onChoose={(run, plan) => {
                choice.value = { run, plan };
                runAgain();
              }}
            />
          </div>
        </section>
      </main>
    );
  };
});
