// The worker that holds TypeScript's language service. It reads the reader's code, and never runs it.

import type TypeScript from 'typescript';
import { compiler, project } from 'virtual:typescript';

/** A stretch of the code, and what there is to say about it. */
export interface Note {
  readonly from: number;
  readonly to: number;
  readonly message: string;
}

export type Questions = typeof questions;

export interface Question {
  readonly id: number;
  readonly name: keyof Questions;
  readonly code: string;
  readonly position: number;
}

const ts = (0, eval)(`${compiler};ts`) as typeof TypeScript;
const { options, main, files } = project;
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.d.ts',
  getScriptFileNames: () => [main],
  getScriptVersion: (name) => (name === main ? `${version}` : ''),
  getScriptSnapshot: (name) => files[name] && ts.ScriptSnapshot.fromString(files[name].text),
  fileExists: (name) => name in files,
  readFile: (name) => files[name]?.text,
  resolveModuleNameLiterals: (specifiers, importer) =>
    specifiers.map(({ text }) => {
      const { imports } = files[importer];
      const found = { resolvedFileName: imports[text], extension: ts.Extension.Dts };
      return { resolvedModule: Object.hasOwn(imports, text) ? found : undefined };
    }),
});

const questions = {
  errors(): Note[] {
    const syntax = service.getSyntacticDiagnostics(main);
    const found = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(main);
    return found.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  },

  /** The type of what is at a position, and the first paragraph of its doc comment. */
  hover(position: number): (Note & { doc: string }) | undefined {
    const info = service.getQuickInfoAtPosition(main, position, 600);
    if (!info) return undefined;
    const { start, length } = info.textSpan;
    return {
      from: start,
      to: start + length,
      message: ts.displayPartsToString(info.displayParts),
      doc: ts.displayPartsToString(info.documentation).split('\n\n')[0],
    };
  },

  /** The names that may follow a dot. */
  members(position: number): string[] {
    const found = service.getCompletionsAtPosition(main, position, {});
    return found?.entries.map(({ name }) => name) ?? [];
  },
};

self.addEventListener('message', ({ data }: MessageEvent<Question>) => {
  const { id, name, code, position } = data;
  if (code !== files[main].text) version++;
  files[main].text = code;
  try {
    self.postMessage({ id, answer: questions[name](position) });
  } catch (error) {
    self.postMessage({ id, error: String(error) });
  }
});
