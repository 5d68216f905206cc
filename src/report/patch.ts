import { type StructuredPatchHunk, structuredPatch } from 'diff';

/** The search for the smallest diff takes quadratic time in the lines removed and added. */
const MOST_CHANGED_LINES = 10_000;

/**
 * A unified diff that `git apply` takes. It is bytes, so that every encoding passes unchanged.
 * Git takes a path from the top of the repository only after a `diff --git` line.
 */
export function patch(
  path: string,
  before: Uint8Array,
  after: Uint8Array,
  isFromTop = false,
): Buffer {
  const asText = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
  const hunks = hunksBetween(asText(before), asText(after));
  const lines = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  const [old, fresh] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  const heading = isFromTop ? `diff --git ${[old, fresh].join(' ').replaceAll('\t', '')}\n` : '';
  const header = `${heading}--- ${old}\n+++ ${fresh}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(`${lines.join('\n')}\n`, 'latin1')]);
}

function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const smallest = structuredPatch('', '', before, after, '', '', options);
  return smallest?.hunks ?? [wholeFileHunk(before, after)];
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const signed = (sign: string, text: string): string[] =>
    Array.from(text.matchAll(/([^\n]*)\n|[^\n]+/g), ([all, line]) =>
      line === undefined ? `${sign}${all}\n\\ No newline at end of file` : sign + line,
    );
  const [removed, added] = [signed('-', before), signed('+', after)];
  const lines = [...removed, ...added];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines };
}

/** In a unified diff, an empty range has the number of the line before it. */
function range(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

/** As git writes names: quoted if they hold control characters, and ended by a tab if spaces. */
function quoted(name: string): string {
  const escaped = name.replace(/[\p{Cc}"\\]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}
