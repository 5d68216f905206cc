import { compareText } from '../../engine/finding.js';
import { LEVELS, type Level } from '../../engine/level.js';
import { printableJson } from '../../report/text.js';
import { causeOf, InputError } from '../../source/errors.js';

const VERSION = 1;

/** The findings of one rule on the lines of one file that read alike. */
export interface Entry {
  readonly rule: string;
  readonly level: Level;
  readonly text: string;
  readonly count: number;
  /**
   * For each finding, `above:below`. Only a hint, to tell which of several alike is the new one.
   */
  readonly near?: readonly string[];
}

/** By path from the baseline's own folder. */
export type Entries = Map<string, readonly Entry[]>;

/** Sorted, with one entry a line and no line numbers, so that it changes only where findings do. */
export function serialize(entries: Entries): string {
  const files = [...entries]
    .filter(([, list]) => list.length > 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, list]) => {
      const lines = list
        .toSorted((a, b) => compareText(a.rule, b.rule) || compareText(a.text, b.text))
        .map(({ rule, level, text, count, near }) => ({ rule, level, text, count, near }))
        .map((entry) => `      ${printableJson(entry)}`);
      return `\n    ${printableJson(path)}: [\n${lines.join(',\n')}\n    ]`;
    });
  return `{\n  "version": ${VERSION},\n  "files": {${files.join(',')}\n  }\n}\n`;
}

export function parse(text: string): Entries {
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

function isEntry(value: unknown): value is Entry {
  if (!isRecord(value)) return false;
  const { rule, level, text, count, near = [] } = value;
  return (
    typeof rule === 'string' &&
    LEVELS.some((known) => known === level) &&
    typeof text === 'string' &&
    Number.isSafeInteger(count) &&
    Number(count) >= 0 &&
    Array.isArray(near) &&
    near.every((hint) => typeof hint === 'string')
  );
}
