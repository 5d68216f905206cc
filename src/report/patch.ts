import { structuredPatch } from 'diff';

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
  const { hunks } = structuredPatch('', '', asText(before), asText(after), '', '', { context: 3 });
  const lines = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  const [old, fresh] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  const heading = isFromTop ? `diff --git ${[old, fresh].join(' ').replaceAll('\t', '')}\n` : '';
  const header = `${heading}--- ${old}\n+++ ${fresh}\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(`${lines.join('\n')}\n`, 'latin1')]);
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
