import { isObject, isRecord, tagOf } from '@foldwise/checks';
import { bytesOf, collectionKind, gettersOf, quietly, readQuietly } from './reflect.js';

/** One side of an object that can change: its properties, its entries, its time, its bytes. */
interface Aspect {
  read(): unknown[];
  /** Puts back what `read` gave at first. */
  write(contents: unknown[]): void;
}

/** Remembers a value and all that it holds, to tell whether it was changed and to change it back. */
export class Memento {
  private readonly records: [aspect: Aspect, contents: unknown[]][] = [];

  constructor(root: unknown) {
    const objects = new Set([root].filter(isObject));
    for (const object of objects) {
      for (const aspect of aspectsOf(object)) {
        const contents = aspect.read();
        this.records.push([aspect, contents]);
        for (const member of contents) if (isObject(member)) objects.add(member);
      }
    }
  }

  /** Looks at no more than `reach` objects, the shallowest first. */
  hasChanged(reach: number): boolean {
    return this.records.slice(0, reach).some(isStale);
  }

  restore(): void {
    for (const [aspect, contents] of this.records.filter(isStale)) aspect.write(contents);
  }
}

function isStale([aspect, contents]: [Aspect, unknown[]]): boolean {
  const now = aspect.read();
  return now.length !== contents.length || now.some((member, i) => !Object.is(member, contents[i]));
}

function aspectsOf(object: object): Aspect[] {
  if (isRecord(object) || Array.isArray(object)) return [properties(object)];
  const tag = tagOf(object);
  const bytes = bytesOf(object, tag);
  if (bytes) return [{ read: () => [...bytes], write: (old) => bytes.set(old as number[]) }];
  const kind = collectionKind(object);
  if (kind) return [properties(object), kind === 'Map' ? entries(object) : members(object)];
  if (tag === 'Date') {
    const date = object as Date;
    return [
      properties(date),
      { read: () => [date.getTime()], write: ([time]) => date.setTime(time as number) },
    ];
  }
  // Matching with a global pattern moves its `lastIndex`, and Node writes on promises.
  if (tag === 'RegExp' || tag === 'Promise') return [];
  return [properties(object), ...(Object.keys(object).length === 0 ? privateFields(object) : [])];
}

function properties(object: object): Aspect {
  const descriptors = Object.getOwnPropertyDescriptors(object);
  return {
    read() {
      const contents: unknown[] = [];
      for (const key of Reflect.ownKeys(object)) {
        contents.push(key, Object.getOwnPropertyDescriptor(object, key)?.value);
      }
      return contents;
    },
    write() {
      // All of them go, so that they come back in their old order.
      for (const key of Reflect.ownKeys(object)) Reflect.deleteProperty(object, key);
      for (const key of Reflect.ownKeys(descriptors)) {
        Reflect.defineProperty(object, key, descriptors[key as string]);
      }
    },
  };
}

function entries(object: object): Aspect {
  const map = object as Map<unknown, unknown>;
  return {
    read: () => [...map].flat(),
    write(old) {
      map.clear();
      for (let i = 0; i < old.length; i += 2) map.set(old[i], old[i + 1]);
    },
  };
}

function members(object: object): Aspect {
  const set = object as Set<unknown>;
  return {
    read: () => [...set],
    write(old) {
      set.clear();
      for (const member of old) set.add(member);
    },
  };
}

/** The getters that give the same value twice, and so seem to stand for a field. */
function privateFields(object: object): Aspect[] {
  return gettersOf(object)
    .filter((key) => Object.is(readQuietly(object, key), readQuietly(object, key)))
    .map((key) => ({
      read: () => [readQuietly(object, key)],
      write: ([old]) => quietly(() => Reflect.set(object, key, old)),
    }));
}
