import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { badArgument, tagOf } from '@foldwise/checks';

export function isPath(value: unknown): value is string | URL {
  return typeof value === 'string' || tagOf(value) === 'URL';
}

export function absolutePath(caller: string, path: string | URL): string {
  if (!isPath(path)) throw badArgument(caller, 'path', 'a string or a file URL', path);
  const isUrl = String(path).startsWith('file://') || typeof path !== 'string';
  return isUrl ? fileURLToPath(String(path)) : resolve(path);
}
