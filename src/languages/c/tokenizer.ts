import { lineEnd } from '../../source/blanks.js';
import type { FileType } from '../../source/file-type.js';
import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';
import { BracketMatcher } from './brackets.js';
import { DirectiveTracker, type OpenDirective } from './directives.js';
import { cRegions } from './grammar-regions.js';
import { KEYWORDS } from './keywords.js';
import * as lexeme from './lexemes.js';
import { type Comment, type Directive, Token, type TokenKind } from './token.js';
import { isNamePart } from './words.js';

export interface Tokenized {
  readonly tokens: readonly Token[];
  /** The tokens outside directives. */
  readonly code: readonly Token[];
  readonly comments: readonly Comment[];
  readonly directives: readonly Directive[];
  /** Text that is neither C nor a comment: bare POD, and the grammar of yacc and lex. */
  readonly foreign: readonly Span[];
}

export function tokenize({ text, lineStarts }: SourceText, type: FileType): Tokenized {
  return new Tokenizer(text, lineStarts, type).run();
}

const DIRECTIVE_NAME = /#[ \t]*([a-z]\w*)?/y;
const DIRECTIVE_WORD = /^(?:if|ifn?def|elif|else|endif|define|undef|include|pragma|error|line)$/;
/** Between ops, `# if the...` is prose; only these forms are surely directives. */
const SURE_DIRECTIVE =
  /#(?:[a-z]|[ \t]+(?:include\s*["<]|(?:define|undef|ifn?def) +\w*[A-Z_]{2}))/y;

class Tokenizer {
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  private readonly foreign: Span[] = [];
  private readonly tracker = new DirectiveTracker();
  private readonly brackets = new BracketMatcher();
  private directive: OpenDirective | undefined = undefined;
  private last: Token | undefined = undefined;
  private line = 1;

  constructor(
    private readonly whole: string,
    private readonly lineStarts: readonly number[],
    private readonly type: FileType,
  ) {}

  run(): Tokenized {
    let done = 0;
    for (const { start, end } of cRegions(this.whole, this.type)) {
      if (start > done) this.foreign.push({ start: done, end: start });
      this.scan(this.whole.slice(0, end), start);
      done = end;
    }
    if (done < this.whole.length) this.foreign.push({ start: done, end: this.whole.length });
    const { tokens, comments, foreign } = this;
    const { directives } = this.tracker;
    return { tokens, code: codeAmong(tokens, directives), comments, foreign, directives };
  }

  private scan(text: string, start: number): void {
    let startsLine = true;
    for (let at = start; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code === 10) {
        if (this.directive) this.endDirective(this.directive);
        startsLine = true;
        at++;
      } else if (code === 32 || (code >= 9 && code <= 12)) {
        at++;
      } else if (code === 47 && text[at + 1] === '*') {
        at = this.comment('block', at, lexeme.blockCommentEnd(text, at));
      } else if (code === 47 && text[at + 1] === '/') {
        at = this.comment('line', at, lexeme.logicalLineEnd(text, at));
      } else if (code === 92 && lexeme.spliceEnd(text, at) > at) {
        at = lexeme.spliceEnd(text, at);
      } else {
        if (code === 35 && startsLine) at = this.hashLine(text, at);
        else if (code === 61 && startsLine && this.startsPod(text, at)) at = this.pod(text, at);
        else at = this.token(text, at, code);
        startsLine = false;
      }
    }
    if (this.directive) this.endDirective(this.directive);
  }

  private token(text: string, at: number, code: number): number {
    const { directive } = this;
    if (directive?.tokens.length === 2) {
      const end = freeFormEnd(directive.name, text, at);
      if (end > at) return this.add('text', at, end);
    }
    if (lexeme.isDigit(code) || (code === 46 && lexeme.isDigit(text.charCodeAt(at + 1)))) {
      return this.add('number', at, lexeme.numberEnd(text, at));
    }
    if (isNamePart(code)) {
      const isWide = code === 76 && (text[at + 1] === '"' || text[at + 1] === "'");
      if (isWide) return this.quoted(text, at, at + 1);
      const end = lexeme.nameEnd(text, at);
      const rawEnd = text.charCodeAt(end) === 34 ? lexeme.rawStringEnd(text, at) : at;
      return rawEnd > at ? this.add('string', at, rawEnd) : this.word(at, end);
    }
    switch (code) {
      case 34: // "
      case 39: // '
        return this.quoted(text, at, at);
      case 40: // (
      case 91: // [
      case 123: // {
        this.brackets.open(this.push('punct', text.charAt(at), at));
        return at + 1;
      case 41: // )
      case 93: // ]
      case 125: // }
        this.brackets.close(this.push('punct', text.charAt(at), at));
        return at + 1;
      case 44: // ,
      case 59: // ;
        return this.push('punct', text.charAt(at), at).end;
      case 64: {
        const end = lexeme.placeholderEnd(text, at);
        return end > at ? this.word(at, end) : this.add('punct', at, at + 1);
      }
      default:
        return this.push('punct', lexeme.operatorAt(text, at), at).end;
    }
  }

  private quoted(text: string, start: number, quote: number): number {
    return this.add(text[quote] === '"' ? 'string' : 'char', start, lexeme.quotedEnd(text, quote));
  }

  private word(start: number, end: number): number {
    const text = this.whole.slice(start, end);
    this.push(KEYWORDS.has(text) ? 'keyword' : 'name', text, start);
    return end;
  }

  private add(kind: TokenKind, start: number, end: number): number {
    this.push(kind, this.whole.slice(start, end), start);
    return end;
  }

  private push(kind: TokenKind, text: string, start: number): Token {
    const { directive, last, tokens } = this;
    const line = this.lineAt(start);
    const end = start + text.length;
    const token = new Token(
      kind,
      text,
      start,
      end,
      line,
      tokens.length,
      directive,
      this.tracker.branch,
    );
    token.previous = last;
    if (last) last.next = token;
    this.last = token;
    tokens.push(token);
    directive?.tokens.push(token);
    return token;
  }

  private lineAt(offset: number): number {
    const { lineStarts } = this;
    while (this.line < lineStarts.length && (lineStarts[this.line] as number) <= offset)
      this.line++;
    return this.line;
  }

  private comment(style: Comment['style'], start: number, end: number): number {
    const text = this.whole.slice(start, end);
    this.comments.push({ style, text, start, end, line: this.lineAt(start) });
    return end;
  }

  private hashLine(text: string, at: number): number {
    DIRECTIVE_NAME.lastIndex = at;
    const name = DIRECTIVE_NAME.exec(text)?.[1] ?? '';
    if (this.type.kind === 'ops' && !this.isOpsDirective(name, text, at)) {
      return this.comment('hash', at, lineEnd(text, at));
    }
    this.directive = this.tracker.begin(name, at, this.lineAt(at));
    this.brackets.enterDirective();
    return this.add('punct', at, at + 1);
  }

  private isOpsDirective(name: string, text: string, at: number): boolean {
    if (!DIRECTIVE_WORD.test(name)) return false;
    SURE_DIRECTIVE.lastIndex = at;
    return this.brackets.depth > 0 || !!this.tracker.branch || SURE_DIRECTIVE.test(text);
  }

  private endDirective(directive: OpenDirective): void {
    this.brackets.leaveDirective(directive);
    this.tracker.finish(directive);
    this.directive = undefined;
  }

  private startsPod(text: string, at: number): boolean {
    const { kind } = this.type;
    const allowsPod = kind === 'ops' || (kind === 'pmc' && this.brackets.depth <= 1);
    return allowsPod && (at === 0 || text[at - 1] === '\n') && /[a-z]/.test(text.charAt(at + 1));
  }

  private pod(text: string, start: number): number {
    const end = lexeme.podEnd(text, start);
    this.foreign.push({ start, end });
    return end;
  }
}

/** Made at its final size: a list that grows leaves twice its size in garbage. */
function codeAmong(tokens: readonly Token[], directives: readonly Directive[]): Token[] {
  const inDirectives = directives.reduce((sum, directive) => sum + directive.tokens.length, 0);
  const code = new Array<Token>(tokens.length - inDirectives);
  let count = 0;
  for (const token of tokens) if (!token.directive) code[count++] = token;
  return code;
}

/** The end of a directive's argument that is not made of C tokens; `at` if it is. */
function freeFormEnd(directive: string, text: string, at: number): number {
  if (directive === 'include') return lexeme.headerNameEnd(text, at);
  return directive === 'error' || directive === 'warning' ? lexeme.freeTextEnd(text, at) : at;
}
