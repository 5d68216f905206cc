import { LIMITS } from '../../../source/limits.js';
import type { MaskedText } from './masked-text.js';
import { TemplateReader } from './template-reader.js';
import { loadedParser, type RawInput, type RawNode } from './tree-sitter.js';

/** Of the block that each text is parsed in. */
const BRACES = 2;

/**
 * tree-sitter's recovery from errors takes quadratic time, as in `enum { a b, a b, ... }`. So a
 * text of more characters than this is parsed only up to its first error.
 */
const MOST_TO_RECOVER = 4000;
/** About 50 times what a text with no error needs. */
const MICROSECONDS_PER_CHARACTER = 20;

/** Sets `parsed` on each text. */
export function parseTexts(texts: readonly MaskedText[]): void {
  let batch: MaskedText[] = [];
  let size = 0;
  for (const text of texts) {
    const { length } = blockOf(text);
    if (length > MOST_TO_RECOVER) {
      parseLong(text);
      continue;
    }
    if (size + length > MOST_TO_RECOVER) {
      parseBatch(batch);
      [batch, size] = [[], 0];
    }
    batch.push(text);
    size += length;
  }
  if (batch.length > 0) parseBatch(batch);
}

const blockOf = ({ words }: MaskedText): string => `{ ${words.join(' ')} }\n`;

const isSound = (root: RawNode, blocks: number): boolean =>
  !root.hasError && root.childCount === blocks;

/** Parses texts in one call, which is faster. On an error, halves the list to find whose it is. */
function parseBatch(texts: readonly MaskedText[]): void {
  const input = texts.map(blockOf).join('');
  withTree(input, (root) => {
    if (isSound(root, texts.length)) {
      readTemplates(root, texts);
    } else if (texts.length > 1) {
      const half = texts.length >> 1;
      parseBatch(texts.slice(0, half));
      parseBatch(texts.slice(half));
    } else {
      for (const text of texts) text.parsed = wordAt(input, errorIndex(root));
    }
  });
}

/** Most long texts have no error, and need no log. A timeout costs time but changes no result. */
function parseLong(text: MaskedText): void {
  const input = blockOf(text);
  const tree = loadedParser().parseWithin?.(input.length * MICROSECONDS_PER_CHARACTER, input);
  if (tree && isSound(tree.rootNode, 1)) readTemplates(tree.rootNode, [text]);
  else parseToFirstError(text);
}

/** Gives tree-sitter a word at a time, until its log says that it has begun to recover. */
function parseToFirstError(text: MaskedText): void {
  const input = blockOf(text);
  let hasFailed = false;
  let reached = 0;
  const read = (index: number): string => {
    if (hasFailed) return '';
    reached = index;
    return input.slice(index, input.indexOf(' ', index) + 1 || undefined);
  };
  loadedParser().setLogger((message) => {
    hasFailed ||= message.startsWith('resume');
  });
  try {
    withTree(read, (root) => {
      if (isSound(root, 1)) readTemplates(root, [text]);
      else text.parsed = wordAt(input, reached);
    });
  } finally {
    loadedParser().setLogger(null);
  }
}

function withTree(input: RawInput, use: (root: RawNode) => void): void {
  const tree = loadedParser().parse(input);
  try {
    use(tree.rootNode);
  } finally {
    tree.delete?.();
  }
}

function readTemplates(root: RawNode, texts: readonly MaskedText[]): void {
  const cursor = root.walk();
  try {
    const reader = new TemplateReader(cursor);
    cursor.gotoFirstChild();
    for (const text of texts) {
      const { children, width } = reader.block();
      // Where `&&` cannot stand, the grammar reads it as `& &`, and the nodes miss their tokens.
      const isWhole = children.length === 1 && width === text.words.length + BRACES;
      text.parsed = isWhole ? children[0] : 0;
      cursor.gotoNextSibling();
    }
  } finally {
    cursor.delete?.();
  }
}

function errorIndex(root: RawNode): number {
  let node = root;
  for (let depth = 0; !node.isError && depth < LIMITS.treeDepth; depth++) {
    const faulty = node.children.find((child) => child.hasError);
    if (!faulty) break;
    node = faulty;
  }
  return node.startIndex;
}

/** The position among a text's words of an index into its block. */
const wordAt = (block: string, index: number): number =>
  Math.max(0, block.slice(0, index).split(' ').length - 2);
