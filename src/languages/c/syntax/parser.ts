import { createRequire } from 'node:module';
import type Parser from 'tree-sitter';
import { now } from '../../../source/clock.js';
import { InputError } from '../../../source/errors.js';
import { LIMITS } from '../../../source/limits.js';
import { type Pattern, patternOf, type Shape } from './patterns.js';
import { ShapeReader } from './shape-reader.js';
import { grafted, outlineOf, type Part, partsOf } from './split.js';

let parser: Parser | undefined;

/** Parts are looked for within parts no deeper than this. */
const DEEPEST_PART = 8;

/** A pattern, to be put together from others. */
interface Plan {
  readonly pattern: Pattern;
  readonly parts: readonly Part[];
  readonly outline: Pattern;
  /** For each part, the statement that holds it. */
  readonly holders: readonly Pattern[];
}

/** Sets `parsed` on each pattern. */
export function parsePatterns(patterns: Iterable<Pattern>): void {
  const deadline = now() + LIMITS.parseSeconds * 1000;
  const seen = new Set<Pattern>();
  const whole: Pattern[] = [];
  const plans: Plan[] = [];
  const plan = (pattern: Pattern, depth: number): Pattern => {
    if (pattern.parsed !== undefined || seen.has(pattern)) return pattern;
    seen.add(pattern);
    const { pieces } = pattern;
    const parts = depth < DEEPEST_PART ? partsOf(pieces) : [];
    const planOf = (texts: readonly string[]): Pattern =>
      plan(patternOf(texts, 0, texts.length), depth + 1);
    if (parts.length === 0) whole.push(pattern);
    else {
      const holders = parts.map(({ kind, from, to }) =>
        planOf(kind.before.concat(pieces.slice(from, to), kind.after)),
      );
      plans.push({ pattern, parts, holders, outline: planOf(outlineOf(pieces, parts)) });
    }
    return pattern;
  };
  for (const pattern of patterns) plan(pattern, 0);
  learn(whole, deadline);
  for (const one of plans) one.pattern.parsed = joined(one);
  learn(
    plans.map(({ pattern }) => pattern).filter(({ parsed }) => !parsed),
    deadline,
  );
}

function joined({ parts, outline, holders }: Plan): Shape | undefined {
  const shapes: Shape[] = [];
  for (const [index, { kind, from, to }] of parts.entries()) {
    const holder = holders[index]?.parsed;
    const shape = typeof holder === 'object' ? kind.within(holder) : undefined;
    if (shape?.width !== to - from) return undefined;
    shapes.push(shape);
  }
  return typeof outline.parsed === 'object' ? grafted(outline.parsed, parts, shapes) : undefined;
}

/** Parses patterns together, each in a block. On an error, halves the list to find whose it is. */
function learn(patterns: readonly Pattern[], deadline: number): void {
  if (patterns.length === 0) return;
  const input = patterns.map(({ pieces }) => `{ ${pieces.join(' ')} }\n`).join('');
  const root = parse(input, deadline).rootNode;
  const isSound = !root.hasError && root.childCount === patterns.length;
  if (!isSound && patterns.length > 1) {
    const half = patterns.length >> 1;
    learn(patterns.slice(0, half), deadline);
    learn(patterns.slice(half), deadline);
    return;
  }
  const cursor = root.walk();
  const reader = new ShapeReader(cursor);
  cursor.gotoFirstChild();
  for (const pattern of patterns) {
    const block = isSound ? reader.block() : undefined;
    const only = block?.children.length === 1 ? block.children[0] : undefined;
    pattern.parsed = only ?? errorPosition(root, input);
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
  const require = createRequire(import.meta.url);
  const TreeSitter: typeof Parser = require('tree-sitter');
  const { name, language }: Parser.Language = require('tree-sitter-c');
  const loaded = new TreeSitter();
  // Without node types the binding compiles no class per type; only cursors are used here.
  loaded.setLanguage({ name, language, nodeTypeInfo: [] });
  return loaded;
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
