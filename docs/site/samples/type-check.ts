import { resolve } from 'node:path';
import { READER_OPTIONS, ts } from '../typescript.js';

/** The type errors in groups of files, by the index of the group. */
export function typeErrors(groups: readonly string[][]): Map<number, string[]> {
  const program = ts.createProgram(groups.flat(), {
    ...READER_OPTIONS,
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    noEmit: true,
  });
  const errors = new Map<number, string[]>();
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const group = groups.findIndex((files) => file && files.includes(resolve(file.fileName)));
    if (!file || group < 0) throw new Error(message);
    const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    errors.set(group, [...(errors.get(group) ?? []), `type error: ${message}\n${line.trim()}`]);
  }
  return errors;
}
