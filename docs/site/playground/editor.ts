import { autocompletion, closeBrackets, completeFromList, ifNotIn } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

export interface Editor {
  setCode(code: string): void;
  select(from: number, to: number): void;
  destroy(): void;
}

interface EditorOptions {
  readonly completions: readonly { label: string; info: string }[];
  readonly extension: Extension;
  onChange(code: string): void;
  onRun(): void;
}

/** The kinds of syntax in which no export's name is wanted. */
const NOT_NAMES = ['.', 'PropertyName', 'String', 'LineComment', 'BlockComment'];

export function createEditor(parent: HTMLElement, options: EditorOptions): Editor {
  const view = new EditorView({
    parent,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (options.onRun(), true) }]),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      EditorView.lineWrapping,
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      javascript({ typescript: true }),
      typescriptLanguage.data.of({
        autocomplete: ifNotIn(NOT_NAMES, completeFromList(options.completions)),
      }),
      options.extension,
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onChange(state.doc.toString());
      }),
    ],
  });
  return {
    setCode: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    select(anchor, head) {
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
