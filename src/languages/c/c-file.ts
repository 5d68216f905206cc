import type { Derivable } from '../../source/derived.js';
import type { FileType } from '../../source/file-type.js';
import type { SourceText } from '../../source/source-text.js';
import { partitionPoint, type Span } from '../../source/span.js';
import type { Dialect } from './dialect.js';
import { runsOf } from './syntax/readings.js';
import type { TokenRun } from './syntax/token-run.js';
import { CTree } from './syntax/tree.js';
import type { Comment, Directive, Token } from './token.js';
import { tokenize } from './tokenizer.js';

/** A C file of any dialect: its tokens at once, its tree when first asked for. */
export class CFile {
  /** In code and in directives, in order. */
  readonly tokens: readonly Token[];
  /** The tokens outside directives. */
  readonly code: readonly Token[];
  readonly comments: readonly Comment[];
  readonly directives: readonly Directive[];
  /** Text that is neither C nor a comment: bare POD, and the grammar of yacc and lex. */
  readonly foreign: readonly Span[];
  derived: Derivable['derived'] = undefined;
  #onlyRun: TokenRun | undefined;
  #tree: CTree | undefined;
  #generated: readonly Span[] | undefined;

  constructor(
    readonly source: SourceText,
    readonly type: FileType,
    readonly dialect: Dialect,
  ) {
    const { tokens, code, comments, directives, foreign } = tokenize(source.text, type);
    this.tokens = tokens;
    this.code = code;
    this.comments = comments;
    this.directives = directives;
    this.foreign = foreign;
  }

  /** Grammars and templates are C only in part, and have an empty tree. */
  get hasTree(): boolean {
    return !this.type.isTemplate && this.type.kind !== 'yacc' && this.type.kind !== 'lex';
  }

  get tree(): CTree {
    this.#tree ??= this.hasTree
      ? new CTree(this.tokens, this.code, this.runs(), this.type.kind, this.dialect)
      : new CTree(this.tokens, [], [], this.type.kind, this.dialect);
    return this.#tree;
  }

  /** The code as each choice of `#if` branches has it. Most files need one, and that is kept. */
  *runs(): Generator<TokenRun> {
    if (this.#onlyRun) {
      yield this.#onlyRun;
      return;
    }
    let count = 0;
    let run: TokenRun | undefined;
    for (run of runsOf(this.code)) {
      count++;
      yield run;
    }
    if (count === 1) this.#onlyRun = run;
  }

  /** What lies between each `HEADERIZER BEGIN` comment and its `HEADERIZER END`. */
  get generated(): readonly Span[] {
    this.#generated ??= headerizerBlocks(this.comments);
    return this.#generated;
  }

  /** The tokens that start within a span, those of directives included. */
  tokensIn(span: Span): Token[] {
    return startingIn(this.tokens, span);
  }

  commentsIn(span: Span): Comment[] {
    return startingIn(this.comments, span);
  }

  /** Whether only white space is before a token or comment on its line. */
  startsLine({ start }: Span): boolean {
    const { text } = this.source;
    let at = start - 1;
    while (text[at] === ' ' || text[at] === '\t' || text[at] === '\f') at--;
    return at < 0 || text[at] === '\n';
  }
}

function startingIn<T extends Span>(spans: readonly T[], { start, end }: Span): T[] {
  return spans.slice(
    partitionPoint(spans, (span) => span.start < start),
    partitionPoint(spans, (span) => span.start < end),
  );
}

function headerizerBlocks(comments: readonly Comment[]): Span[] {
  const blocks: Span[] = [];
  let begin: Comment | undefined;
  for (const comment of comments) {
    const marker = /^\/\*\s*HEADERIZER (BEGIN|END)\b/.exec(comment.text)?.[1];
    if (marker === 'BEGIN') begin ??= comment;
    else if (marker && begin) {
      blocks.push({ start: begin.end, end: comment.start });
      begin = undefined;
    }
  }
  return blocks;
}
