import { dirname, resolve } from 'node:path';
import { READER_OPTIONS, ts } from '../typescript.js';

/** The type errors of files, by the folder that they are in. */
export function typeErrors(files: readonly string[]): Map<string, string[]> {
  const program = ts.createProgram(files, {
    ...READER_OPTIONS,
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    noEmit: true,
  });
  const errors = new Map<string, string[]>();
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    if (!file || !files.includes(resolve(file.fileName))) throw new Error(message);
    const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    const folder = dirname(resolve(file.fileName));
    errors.set(folder, [...(errors.get(folder) ?? []), `type error: ${message}\n${line.trim()}`]);
  }
  return errors;
}
