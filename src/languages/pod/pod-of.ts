import { derived } from '../../source/derived.js';
import type { Span } from '../../source/span.js';
import type { CFile } from '../c/c-file.js';
import type { Document } from '../document.js';
import { perlRegions } from '../perl/regions.js';
import { podSpansOf } from '../pir/lexer.js';
import { type PodBlock, type PodCommand, scanPod } from './scanner.js';

/** All the POD of a file, in order. */
export interface Pod {
  readonly blocks: readonly PodBlock[];
  readonly commands: readonly PodCommand[];
}

/** Leaves out what only looks like POD, in a heredoc or a string. */
export const podOf = derived((document: Document): Pod => {
  const { text } = document.source;
  const blocks = text[0] === '=' || text.includes('\n=') ? blocksOf(document) : [];
  return { blocks, commands: blocks.flatMap((block) => block.commands) };
});

function blocksOf(document: Document): PodBlock[] {
  const { source } = document;
  const scan = (span: Span): PodBlock[] => scanPod(source.slice(span), span.start);
  switch (document.type.language) {
    case 'pod':
      return scanPod(source.text);
    case 'c':
      return blocksOfC(document.c);
    case 'pir':
      return podSpansOf(source.text).flatMap(scan);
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
