// Shows what the type service knows in the editor: errors, hovers, and the members after a dot.

import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { type Diagnostic, linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { TypeService } from './client.js';
import type { Note } from './service.js';

/** The errors in some code, or `undefined` if the service failed on it. */
export interface TypeCheck {
  readonly code: string;
  readonly errors: readonly (Note & { line: number })[] | undefined;
}

export function typeAware(service: TypeService, onCheck: (check: TypeCheck) => void): Extension {
  async function errors({ state: { doc } }: EditorView): Promise<Diagnostic[]> {
    const code = doc.toString();
    const notes = await service.ask('errors', code).catch(() => undefined);
    const numbered = notes?.map((note) => ({ ...note, line: doc.lineAt(note.from).number }));
    onCheck({ code, errors: numbered });
    return (notes ?? []).map((note) => ({ ...note, severity: 'error' }));
  }

  async function hover({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const note = await service.ask('hover', state.doc.toString(), position).catch(() => undefined);
    if (!note) return null;
    const dom = element('div', '');
    dom.className = 'pg-hover';
    dom.append(element('pre', note.message), element('p', note.doc));
    return { pos: note.from, end: note.to, create: () => ({ dom }) };
  }

  async function members(context: CompletionContext): Promise<CompletionResult | null> {
    const typed = context.matchBefore(/\.\w*/);
    if (!typed) return null;
    const code = context.state.doc.toString();
    const names = await service.ask('members', code, context.pos).catch(() => []);
    return { from: typed.from + 1, options: names.map((label) => ({ label })), validFor: /^\w*$/ };
  }

  return [
    linter(errors, { delay: 250 }),
    hoverTooltip(hover),
    typescriptLanguage.data.of({ autocomplete: members }),
  ];
}

function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}
