import { createRequire } from 'node:module';
import type Parser from 'tree-sitter';
import { now } from '../../../source/clock.js';
import { causeOf, InputError, InstallError } from '../../../source/errors.js';
import { LIMITS } from '../../../source/limits.js';
import type { MaskedText } from './masked-text.js';
import { TemplateReader } from './template-reader.js';

/** Of the block that each text is parsed in. */
const BRACES = 2;

let parser: Parser | undefined;

/** Sets `parsed` on each text. */
export function parseTexts(texts: readonly MaskedText[]): void {
  if (texts.length > 0) learn(texts, now() + LIMITS.parseSeconds * 1000);
}

/** Parses texts together, each in a block. On an error, halves the list to find whose it is. */
function learn(texts: readonly MaskedText[], deadline: number): void {
  const input = texts.map(({ words }) => `{ ${words.join(' ')} }\n`).join('');
  const root = parse(input, deadline).rootNode;
  const isSound = !root.hasError && root.childCount === texts.length;
  if (!isSound && texts.length > 1) {
    const half = texts.length >> 1;
    learn(texts.slice(0, half), deadline);
    learn(texts.slice(half), deadline);
    return;
  }
  const cursor = root.walk();
  const reader = new TemplateReader(cursor);
  cursor.gotoFirstChild();
  for (const text of texts) {
    const block = isSound ? reader.block() : undefined;
    const only = block?.children.length === 1 ? block.children[0] : undefined;
    // Where `&&` cannot stand, the grammar reads two `&`, and the later nodes would lie on wrong tokens.
    if (only) text.parsed = block?.width === text.words.length + BRACES ? only : 0;
    else text.parsed = errorPosition(root, input);
    cursor.gotoNextSibling();
  }
}

function parse(input: string, deadline: number): Parser.Tree {
  parser ??= loadParser();
  parser.setTimeoutMicros(Math.max(1, Math.round((deadline - now()) * 1000)));
  const tree: Parser.Tree | null = parser.parse(input, undefined, { bufferSize: input.length + 1 });
  if (tree && now() < deadline) return tree;
  parser.reset();
  throw new InputError(`parsing took longer than the limit of ${LIMITS.parseSeconds} s`);
}

/** Loaded on first use: a run whose rules need no tree never pays for it. */
function loadParser(): Parser {
  try {
    const require = createRequire(import.meta.url);
    const TreeSitter: typeof Parser = require('tree-sitter');
    const { name, language }: Parser.Language = require('tree-sitter-c');
    const loaded = new TreeSitter();
    // Without node types the binding compiles no class per type; only cursors are used here.
    loaded.setLanguage({ name, language, nodeTypeInfo: [] });
    return loaded;
  } catch (error) {
    throw new InstallError(`cannot start: the C parser does not load: ${causeOf(error)}`);
  }
}

function errorPosition(root: Parser.SyntaxNode, input: string): number {
  let node = root;
  for (let depth = 0; !node.isError && depth < LIMITS.treeDepth; depth++) {
    const faulty = node.children.find((child) => child.hasError);
    if (!faulty) break;
    node = faulty;
  }
  return Math.max(0, input.slice(0, node.startIndex).split(' ').length - 2);
}
