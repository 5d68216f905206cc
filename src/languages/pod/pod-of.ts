import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';
import type { CFile } from '../c/c-file.js';
import type { Document } from '../document.js';
import { perlRegions } from '../perl/regions.js';
import { type PodBlock, type PodCommand, scanPod } from './scanner.js';

/** All the POD of a file, in order. */
export interface Pod {
  readonly blocks: readonly PodBlock[];
  readonly commands: readonly PodCommand[];
}

const scanned = new WeakMap<SourceText, Pod>();

/** Leaves out what only looks like POD, in a heredoc or a string. Scans each version once. */
export function podOf(document: Document): Pod {
  const { source } = document;
  let pod = scanned.get(source);
  if (!pod) {
    const mayHaveAny = source.text[0] === '=' || source.text.includes('\n=');
    const blocks = mayHaveAny ? blocksOf(document) : [];
    pod = { blocks, commands: blocks.flatMap((block) => block.commands) };
    scanned.set(source, pod);
  }
  return pod;
}

function blocksOf(document: Document): PodBlock[] {
  const { source } = document;
  const scan = (span: Span): PodBlock[] => scanPod(source.slice(span), span.start);
  switch (document.type.language) {
    case 'pod':
      return scanPod(source.text);
    case 'c':
      return blocksOfC(document.c);
    case 'pir':
      return podRunsOfPir(document).flatMap(scan);
    case 'perl':
      return perlRegions(source)
        .filter(({ kind }) => kind === 'pod' || kind === 'data')
        .flatMap(scan);
    case 'make':
      return [];
  }
}

function blocksOfC({ comments, foreign, source, type }: CFile): PodBlock[] {
  const inComments = comments.flatMap(({ style, text, start }) => {
    if (style !== 'block' || !text.includes('\n=')) return [];
    return scanPod(text.endsWith('*/') ? text.slice(0, -2) : text, start, true);
  });
  if (foreign.length === 0 || (type.kind !== 'ops' && type.kind !== 'pmc')) return inComments;
  const bare = foreign.flatMap((span) => scanPod(source.slice(span), span.start));
  return inComments.concat(bare).sort((a, b) => a.start - b.start);
}

function podRunsOfPir({ pir }: Document): Span[] {
  const runs: { start: number; end: number }[] = [];
  for (const line of pir.lines) {
    if (line.kind !== 'pod') continue;
    const run = runs.at(-1);
    if (run?.end === line.start - 1) run.end = line.end;
    else runs.push({ start: line.start, end: line.end });
  }
  return runs;
}
