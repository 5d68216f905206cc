import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { compareText } from '../../engine/finding.js';
import { LEVELS, type Level } from '../../engine/level.js';
import type { Passage } from '../../report/result.js';
import { printableJson } from '../../report/text.js';
import { causeOf, InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { SourceText } from '../../source/source-text.js';
import { writeAtomically } from '../io/write.js';

/** Entries may gain optional fields within a version, since a reader ignores unknown ones. */
const VERSION = 1;

/** The findings of one rule in one file, on lines that differ only in spacing. */
export interface Entry {
  readonly rule: string;
  readonly level: Level;
  readonly text: string;
  readonly count: number;
  /** For each finding, `above:below`. It tells which of several equal lines is the new one. */
  readonly near?: readonly string[] | undefined;
  /** For each finding, `digest:before:after:scope:copies`. Older releases wrote entries without it. */
  readonly passages?: readonly string[] | undefined;
  /** The file has these findings only once `--fix` has changed it. */
  readonly afterFix?: boolean | undefined;
}

/** By path from the baseline's own folder. */
export type Entries = Map<string, readonly Entry[]>;

export const EMPTY_BASELINE = serialize(new Map());

export const writePassage = ({ digest, before, after, scope, copies }: Passage): string =>
  `${digest}:${before}:${after}:${scope}:${copies}`;

export function readPassage(text: string | undefined): Passage | undefined {
  if (text === undefined) return undefined;
  const [digest = '', before = '', after = '', scope = '', copies] = text.split(':');
  return { digest, before, after, scope, copies: Number(copies) };
}

/** A file that is about to be written may be missing or empty. */
export function readEntries(path: string, purpose: 'read' | 'write'): Entries {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats && purpose === 'read')
    throw new InputError('no such file; make it with --write-baseline');
  if (stats?.isDirectory() && purpose === 'write')
    throw new InputError('it is a folder; to record its findings, name it before --write-baseline');
  if (stats && !stats.isFile()) throw new InputError('not a regular file');
  return purpose === 'write' && !stats?.size ? new Map() : parse(textOf(readFileSync(path)));
}

export function writeEntries(path: string, entries: Entries): void {
  writeAtomically(path, Buffer.from(serialize(entries)));
}

/** A baseline may be larger than `SourceText` allows. Its first bytes then tell if it is UTF-16. */
function textOf(bytes: Buffer): string {
  if (bytes.length <= LIMITS.fileBytes) return SourceText.fromBytes(bytes).text;
  const { charset } = SourceText.fromBytes(bytes.subarray(0, 512)).encoding;
  if (charset.startsWith('utf16')) return new TextDecoder(charset.replace('f', 'f-')).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString('latin1');
}

/** Sorted, with one entry a line and no line numbers, so that it changes only where findings do. */
function serialize(entries: Entries): string {
  const files = [...entries]
    .filter(([, list]) => list.length > 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, list]) => {
      const lines = list
        .toSorted((a, b) => compareText(a.rule, b.rule) || compareText(a.text, b.text))
        .map(({ rule, level, text, count, near, passages, afterFix }) =>
          printableJson({ rule, level, text, count, near, passages, afterFix }),
        );
      return `\n    ${printableJson(path)}: [\n      ${lines.join(',\n      ')}\n    ]`;
    });
  return `{\n  "version": ${VERSION},\n  "files": {${files.join(',')}\n  }\n}\n`;
}

function parse(text: string): Entries {
  if (/^\s*[^\s{[<]/.test(text)) throw new InputError('not a baseline: it is not JSON');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cause = /^<{7} /m.test(text) ? 'it holds a merge conflict' : causeOf(error);
    throw new InputError(`not a baseline: ${cause}`);
  }
  const { version, files } = isRecord(value) ? value : {};
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `a baseline of version ${version}, and this parrot-lint reads only version ${VERSION}; upgrade it`,
    );
  }
  if (version !== VERSION || !isRecord(files))
    throw new InputError(`not a baseline: it needs "version": ${VERSION} and "files"`);
  return new Map(
    Object.entries(files).map(([path, list]) => {
      if (Array.isArray(list) && list.every(isEntry)) return [path, list];
      throw new InputError(`not a baseline: an entry for ${path} is malformed`);
    }),
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isString = (value: unknown): boolean => typeof value === 'string';

function isEntry(value: unknown): value is Entry {
  if (!isRecord(value)) return false;
  const { rule, level, text, count, near = [], passages = [] } = value;
  return (
    typeof rule === 'string' &&
    LEVELS.some((known) => known === level) &&
    typeof text === 'string' &&
    Number.isSafeInteger(count) &&
    Number(count) >= 0 &&
    [near, passages].every((list) => Array.isArray(list) && list.every(isString))
  );
}
