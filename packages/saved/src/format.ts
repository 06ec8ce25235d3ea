import { badArgument, isRecord, show } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import {
  adopt,
  decodeState,
  type Description,
  encodeState,
  type Shape,
  shapeDifference,
} from '@foldwise/core/internal';
import { checksumOf } from './checksum.js';
import { fromJson } from './from-json.js';
import { quoted, unquoted } from './quoted.js';
import { toJson } from './to-json.js';

const VERSION = 1;

/** The message in V8, in Firefox and in Safari. */
const STRING_TOO_LONG = /^(Invalid string length|allocation size overflow|Out of memory)$/;

/** Writes the states of one collector as texts, and reads them back. */
export interface Format<T, R> {
  readonly inner: Description<T, R>;
  readonly write: (state: unknown) => string;
  /** A new state. It throws for a text that is damaged, or is of another id or shape. */
  readonly read: (text: unknown) => unknown;
}

/** Checks the arguments that every entry point has. `factory` is the one to blame. */
export function formatOf<T, R>(
  factory: string,
  id: string,
  collector: AnyCollector<T, R>,
): Format<T, R> {
  if (typeof id !== 'string') throw badArgument(factory, 'id', 'a string', id);
  const inner = adopt(factory, collector, 'the second argument');
  const { shape } = inner;

  function write(state: unknown): string {
    const stored = encodeState(inner, state);
    try {
      const body = bodyOf({ id: quoted(id), shape: quoted(shape) }, toJson(factory, stored));
      return `${body.slice(0, -1)},"checksum":${checksumOf(body)}}`;
    } catch (cause) {
      if (!STRING_TOO_LONG.test((cause as Error | undefined)?.message ?? '')) throw cause;
      throw new RangeError(
        `${factory}: the text would be longer than the longest string, which in Node is about ` +
          '500 million characters. Save the items in several parts, or use a sketch.',
        { cause },
      );
    }
  }

  function read(text: unknown): unknown {
    if (typeof text !== 'string') {
      const advice = 'Read a file as UTF-8, and give parsed JSON to JSON.stringify first.';
      throw badArgument(factory, 'a saved text', 'a string', text, advice);
    }
    const advice = text.length === 1 ? ' (to merge one text, put it in an array)' : '';
    // An editor may have put a byte-order mark in front.
    const saved = attempt(`is cut short, or is not JSON${advice}`, (): unknown =>
      JSON.parse(text.replace(/^\uFEFF/, '')),
    );
    if (!isRecord(saved) || typeof saved.format !== 'number' || saved.format < VERSION) {
      throw refusal(`is not a saved summary: it is ${show(text)}`);
    }
    if (saved.format !== VERSION) {
      throw refusal(`has format ${saved.format}, which needs a newer release of foldwise`);
    }
    if (!attempt('is damaged', () => isIntact(text, saved))) {
      throw refusal('is damaged: its checksum does not match');
    }
    const savedId = attempt('has a malformed id', () => unquoted(saved.id));
    if (savedId !== id) throw refusal(`has the id ${show(savedId)}, and not ${show(id)}`);
    const difference = attempt('has a malformed shape', () =>
      shapeDifference(unquoted(saved.shape) as Shape, shape, ['the text', 'the collector']),
    );
    if (difference) {
      throw refusal(
        `was saved from a collector of another shape: ${difference}. Open it with the collector ` +
          'that saved it. To add a figure and keep the old texts, save it under an id of its own.',
      );
    }
    return attempt('has a malformed state', () => decodeState(inner, fromJson(saved.state)));
  }

  function attempt<V>(fault: string, step: () => V): V {
    try {
      return step();
    } catch (cause) {
      throw refusal(`${fault}: ${(cause as Error | undefined)?.message ?? show(cause)}`, { cause });
    }
  }

  function refusal(fault: string, options?: ErrorOptions): Error {
    return new Error(`${factory}: the text ${fault}`, options);
  }

  return { inner, write, read };
}

/** A text that is still as it was written contains its body, so that need not be written again. */
function isIntact(text: string, saved: Record<string, unknown>): boolean {
  return (
    saved.checksum === checksumOf(`${text.slice(0, text.lastIndexOf(','))}}`) ||
    saved.checksum === checksumOf(bodyOf(saved, JSON.stringify(saved.state)))
  );
}

/** What the checksum covers. No spacing or order of keys in a text can change it. */
function bodyOf({ id, shape }: Record<string, unknown>, stateJson: string): string {
  const head = JSON.stringify({ format: VERSION, id, shape }, sortingKeys);
  return `${head.slice(0, -1)},"state":${stateJson}}`;
}

function sortingKeys(_name: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
