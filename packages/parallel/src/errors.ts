// Errors on their way from a worker. Cloning one would lose its name and its `code`.

import { types } from 'node:util';
import { findNotPlain, isIterable, isObject, show, tagOf } from '@foldwise/checks';

/** An error as plain data. */
export interface ErrorReport {
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  /** Its own properties that are plain data, such as `code`. */
  readonly fields: Record<string, unknown>;
  readonly cause: ErrorReport | undefined;
}

const BUILT_INS = [TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError];
/** Causes may form a cycle. */
const MAX_CAUSES = 8;
const MAX_DEPTH = 1800;

/** Anything else that was thrown is reported as an `Error` whose cause it is. */
export function describeError(thrown: unknown, causesLeft = MAX_CAUSES): ErrorReport {
  const error = isError(thrown)
    ? thrown
    : new Error(typeof thrown === 'string' ? thrown : show(thrown), { cause: thrown });
  const { name, message, stack, cause } = error;
  const fields = Object.entries({ ...error, cause }).filter(([, value]) => canTravel(value));
  return {
    name: String(name),
    message: String(message),
    stack: typeof stack === 'string' ? stack : undefined,
    fields: Object.fromEntries(fields),
    cause: isError(cause) && causesLeft > 0 ? describeError(cause, causesLeft - 1) : undefined,
  };
}

export function reviveError({ name, message, stack, fields, cause }: ErrorReport): Error {
  const Type = BUILT_INS.find((type) => type.name === name) ?? Error;
  const error = new Type(message, cause && { cause: reviveError(cause) });
  Object.defineProperty(error, 'name', { value: name, writable: true, configurable: true });
  if (stack !== undefined) error.stack = stack;
  return Object.assign(error, fields);
}

/** Notes on an error which partition it came from. */
export function inPartition(error: Error, partitions: readonly unknown[], index: number): Error {
  return Object.assign(error, { partition: partitions[index], partitionIndex: index });
}

function isError(value: unknown): value is Error {
  return types.isNativeError(value) || ['Error', 'DOMException'].includes(tagOf(value));
}

function canTravel(value: unknown): boolean {
  try {
    structuredClone(value);
    return value !== undefined && !findNotPlain(value) && isShallow(value);
  } catch {
    return false;
  }
}

/** A thread can send what is too deep for the caller's smaller stack, which then never gets it. */
function isShallow(value: unknown): boolean {
  const seen = new Set<unknown>();
  let level = [value];
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    level = level.flatMap((each) => {
      if (!isObject(each) || ArrayBuffer.isView(each) || seen.has(each)) return [];
      seen.add(each);
      return isIterable(each) ? [...each] : Object.values(each);
    });
  }
  return level.length === 0;
}
