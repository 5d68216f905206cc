import { derived } from '../../source/derived.js';
import type { Document } from '../document.js';
import { traitsOf } from '../table.js';
import type { PodBlock, PodCommand } from './scanner.js';

/** All the POD of a file, in order. */
export interface Pod {
  readonly blocks: readonly PodBlock[];
  readonly commands: readonly PodCommand[];
}

export const podOf = derived((document: Document): Pod => {
  const { text } = document.source;
  const blocks =
    text[0] === '=' || text.includes('\n=') ? traitsOf(document.type).pod(document) : [];
  return { blocks, commands: blocks.flatMap((block) => block.commands) };
});
