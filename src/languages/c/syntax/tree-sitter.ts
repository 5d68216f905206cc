import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type Native from 'tree-sitter';
import { causeOf, InstallError } from '../../../source/errors.js';

// The part of tree-sitter's API that is used here, in its native and WebAssembly builds.

/** A text, or a function that gives some of it from an index on. */
export type RawInput = string | ((index: number) => string);

export interface TreeSitter {
  parse(input: RawInput): RawTree;
  setLogger(logger: ((message: string) => void) | null): void;
  /** Undefined after a timeout. Only for the native build, whose logger takes 2 KB for each token. */
  parseWithin?(microseconds: number, input: string): RawTree | undefined;
}

interface RawTree {
  readonly rootNode: RawNode;
  /** WebAssembly has no garbage collector, so its trees and cursors are freed by hand. */
  delete?(): void;
}

export interface RawNode {
  readonly isError: boolean;
  readonly hasError: boolean;
  readonly startIndex: number;
  readonly childCount: number;
  readonly children: readonly RawNode[];
  walk(): RawCursor;
}

export interface RawCursor {
  readonly nodeType: string;
  readonly nodeTypeId: number;
  readonly nodeIsNamed: boolean;
  readonly currentFieldId: number;
  readonly currentFieldName: string;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
  delete?(): void;
}

interface Loaded {
  /** Absent if it does not load. */
  readonly parser?: TreeSitter;
  /** Which build it is, or why there is none. */
  readonly description: string;
}

let loading: Promise<Loaded> | undefined;
let loaded: Loaded | undefined;

/**
 * Await this before a C file is checked: parsing is synchronous, but WebAssembly loads
 * asynchronously. It gives a description of the parser. It never rejects, because rules that need
 * no tree still work without one.
 */
export async function loadParser(): Promise<string> {
  loaded ??= tryNative();
  if (!loaded.parser) {
    loading ??= tryWasm(loaded.description);
    loaded = await loading;
  }
  return loaded.description;
}

export function loadedParser(): TreeSitter {
  loaded ??= tryNative();
  if (loaded.parser) return loaded.parser;
  throw new InstallError(`cannot start: the C parser does not load: ${loaded.description}`);
}

/** The native build comes first, because it starts sooner and parses faster. */
function tryNative(): Loaded {
  if (process.env.PARROT_LINT_PARSER === 'wasm')
    return { description: 'PARROT_LINT_PARSER is wasm' };
  try {
    return { parser: loadNative(), description: 'native' };
  } catch (error) {
    return { description: `native failed: ${causeOf(error)}` };
  }
}

async function tryWasm(reason: string): Promise<Loaded> {
  try {
    return { parser: await loadWasm(), description: `WebAssembly (${reason})` };
  } catch (error) {
    return { description: `none (${reason}; WebAssembly failed: ${causeOf(error)})` };
  }
}

function loadNative(): TreeSitter {
  const require = createRequire(import.meta.url);
  const Parser: typeof Native = require('tree-sitter');
  const { name, language }: Native.Language = require('tree-sitter-c');
  const parser = new Parser();
  // Without node types the binding compiles no class per type; only cursors are used here.
  parser.setLanguage({ name, language, nodeTypeInfo: [] });
  return {
    parse: (input) => parser.parse(input),
    setLogger: (logger) => parser.setLogger(logger),
    parseWithin(microseconds, input) {
      parser.setTimeoutMicros(microseconds);
      const tree: RawTree | null = parser.parse(input, undefined, { bufferSize: input.length + 1 });
      parser.setTimeoutMicros(0);
      parser.reset();
      return tree ?? undefined;
    },
  };
}

async function loadWasm(): Promise<TreeSitter> {
  const { default: Parser } = await import('web-tree-sitter');
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Parser.Language.load(wasmGrammar()));
  return parser;
}

/**
 * The build copies the grammar into `dist`, because npm removes tree-sitter-c where its native
 * part cannot be installed. Tests run the sources, and use the original.
 */
function wasmGrammar(): string {
  const copy = fileURLToPath(new URL('tree-sitter-c.wasm', import.meta.url));
  return existsSync(copy)
    ? copy
    : createRequire(import.meta.url).resolve('tree-sitter-c/tree-sitter-c.wasm');
}
