// Plain data as bytes. Unlike JSON this keeps Map, Date, bigint, NaN, -0 and undefined, and unlike
// `v8.serialize` it gives each typed array a buffer of its own.

import { deserialize, Deserializer, serialize, Serializer } from 'node:v8';
import { findNotPlain } from '@foldwise/checks';

/** Bun lacks the two classes, but its own `serialize` keeps typed arrays apart. */
const IS_BUN = 'bun' in process.versions;

/** Refuses what is not plain data, which would otherwise arrive flattened. `name` starts its path. */
export function pack(runner: string, name: string, value: unknown, advice = ''): Uint8Array {
  checkPlain(runner, name, value, advice);
  return packChecked(runner, name, value, advice);
}

/** `pack`, for a value that has passed `checkPlain`. */
export function packChecked(runner: string, name: string, value: unknown, advice = ''): Uint8Array {
  try {
    return IS_BUN ? serialize(value) : write(value);
  } catch (cause) {
    checkDepth(runner, name, cause);
    // Such as a Proxy, which passes for plain data.
    throw cannotTravel(runner, name, (cause as Error).message.replace(/\.$/, ''), advice);
  }
}

function write(value: unknown): Uint8Array {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function unpack(bytes: Uint8Array): unknown {
  if (IS_BUN) return deserialize(bytes);
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

/** `unpack`, for bytes from a thread, whose stack may have allowed deeper nesting than this one. */
export function unpackFromThread(runner: string, name: string, bytes: Uint8Array): unknown {
  try {
    return unpack(bytes);
  } catch (cause) {
    checkDepth(runner, name, cause);
    throw cause;
  }
}

export function checkPlain(runner: string, name: string, value: unknown, advice = ''): void {
  const fault = findNotPlain(value, name);
  if (!fault) return;
  throw cannotTravel(runner, fault.path, `it is ${fault.found}, which is not plain data`, advice);
}

/** V8's serializer recurses, so the size of the stack limits how deep a value can be. */
function checkDepth(runner: string, name: string, cause: unknown): void {
  if (!(cause as Error).message.includes('call stack')) return;
  throw new RangeError(
    `${runner}: ${name} cannot travel: it is nested too deeply. The limit is about 1,900 levels. ` +
      'Flatten it first, such as a linked list into an array.',
    { cause },
  );
}

function cannotTravel(runner: string, path: string, reason: string, advice: string): TypeError {
  return new TypeError(`${runner}: ${path} cannot travel: ${reason}. ${advice}`.trimEnd());
}
