import { isMacroParameter } from '../../languages/c/directives.js';
import { STATEMENT_KEYWORDS } from '../../languages/c/keywords.js';
import { looksLikeMacro } from '../../languages/c/macro-names.js';
import { braceRole, holdsCode, isCaseTable } from '../../languages/c/recognize/braces.js';
import { oldStyleBody } from '../../languages/c/recognize/old-style.js';
import { labelEnd, macroStatementEnd } from '../../languages/c/recognize/statements.js';
import type { TokenRun } from '../../languages/c/token-run.js';
import { partitionPoint, spanAt } from '../../source/span.js';
import { LABEL_OUTDENT, LEVEL } from '../grid.js';
import { BracketReader, type Statements } from './brackets.js';
import { placeContinuation } from './continuations.js';
import { driftOf, type Indent, offsetFrom, type Placement, type Placer } from './placer.js';

/** Bodies without braces that are nested deeper than this are left where they are. */
const DEEPEST = 200;

/** `top` is the file, an `extern "C"` block or a `pmclass`. */
export type Scope = 'top' | 'members' | 'code';

/** Walks the statements of one choice of `#if` branches, and places each line. */
export class StatementReader implements Statements {
  readonly #run: TokenRun;
  readonly #brackets: BracketReader;
  #depth = 0;
  #hasUnclosedBrace = false;

  constructor(private readonly placer: Placer) {
    this.#run = placer.run;
    this.#brackets = new BracketReader(placer, this);
  }

  /** Where braces do not balance, the function that they are in is left unplaced. */
  file(): void {
    const { placer } = this;
    const run = this.#run;
    let lastDefinition = 0;
    for (let at = 0; at < run.length; ) {
      if (run.text(at) === '}') {
        placer.forgetSince(lastDefinition);
        at++;
        continue;
      }
      const generatedEnd = this.#generatedEnd(at);
      if (generatedEnd > at) {
        at = generatedEnd;
        continue;
      }
      const mark = placer.mark;
      placer.current = undefined;
      at = this.#declaration(at, run.length, { column: 0, anchor: undefined }, 'top');
      if (this.#hasUnclosedBrace) {
        placer.forgetSince(mark);
        return;
      }
      const open = run.text(at - 1) === '}' ? run.token(at - 1).pair : undefined;
      if (open && braceRole(placer.c, open) === 'function') lastDefinition = mark;
    }
  }

  /** The end of the headerizer's prototypes that start here, which it lays out itself. */
  #generatedEnd(from: number): number {
    const run = this.#run;
    const block = spanAt(this.placer.c.generated, run.token(from).start);
    const end = block ? partitionPoint(run.tokens, ({ start }) => start < block.end) : from;
    return run.text(end - 1) === ';' ? end : from;
  }

  statements(from: number, to: number, level: Indent, scope: Scope = 'code'): void {
    for (let at = from; at < to; ) {
      at =
        scope === 'code' ? this.#statement(at, to, level) : this.#declaration(at, to, level, scope);
    }
  }

  /** Reads a block whose `{` is placed, and returns the position after its `}`. */
  block(open: number, level: Indent, scope: Scope = 'code', offsets?: readonly number[]): number {
    const { placer } = this;
    const run = this.#run;
    const close = run.closer(open);
    if (close === open) {
      this.#hasUnclosedBrace = true;
      return run.length;
    }
    const opener = run.token(open);
    const closer = run.token(close);
    if (opener.line === closer.line) return close + 1;
    // Where an `#if` adds a pair of braces, the code between them need not move over.
    const isOptional =
      opener.branch !== closer.branch && opener.branch?.conditional.branches.length === 1;
    const allowed = offsets ?? (isOptional ? [LEVEL, 0] : undefined);
    let inner = allowed ? placer.choose(open + 1, level, allowed) : offsetFrom(level, LEVEL);
    // Where every row is like `case 1: return a;`, the labels need not be outdented.
    if (run.text(open + 1) === 'case' && isCaseTable(run, open)) {
      const labels = placer.choose(open + 1, inner, [-LABEL_OUTDENT, 0]);
      inner = offsetFrom(labels, LABEL_OUTDENT);
    }
    this.statements(open + 1, close, inner, scope);
    placer.place(close, 'close', level);
    return close + 1;
  }

  #statement(from: number, to: number, level: Indent): number {
    const { placer } = this;
    const run = this.#run;
    const labels: Placement[] = [];
    let at = from;
    for (let end = this.#labelEnd(at, to); end > at; end = this.#labelEnd(at, to)) {
      // `MMD_Type:` is a keyword of the old PMC compiler, kept at the margin by custom.
      const isKeyword = placer.c.type.kind === 'pmc' && run.text(at).startsWith('MMD_');
      const wanted = isKeyword
        ? { column: placer.indentAt(at), anchor: undefined }
        : offsetFrom(level, -LABEL_OUTDENT);
      const label = placer.place(at, 'label', wanted);
      if (label.anchor?.token === run.token(at)) labels.push(label.anchor);
      while (++at < end) if (run.startsLine(at)) placer.follow(at, label.anchor);
    }
    if (at >= to) return at;
    if (at > from && run.opens(at, '{')) {
      if (!run.startsLine(at)) return this.#labelledBlock(at, level);
      // Braces under the label leave the code two columns right of it, where it belongs.
      const brace = placer.choose(at, level, [0, -LABEL_OUTDENT]);
      if (brace.column !== level.column) {
        return this.block(at, placer.place(at, 'statement', brace), 'code', [
          LABEL_OUTDENT,
          LEVEL + LABEL_OUTDENT,
        ]);
      }
    }
    const own = placer.place(at, 'statement', level);
    // A label that is off by as much as its statement is fixed with it, and not reported.
    for (const label of labels) {
      const code = own.anchor;
      if (code?.role === 'statement' && driftOf(label) === driftOf(code)) label.anchor = code;
    }
    return this.#unlabelled(at, to, own);
  }

  #labelEnd(at: number, to: number): number {
    const run = this.#run;
    if (at >= to) return at;
    if (run.text(at) === 'case') {
      for (let end = at; end < to && run.text(end) !== ';'; end = run.closer(end) + 1) {
        if (run.text(end) === ':') return end + 1;
      }
    }
    return labelEnd(run, at) ?? at;
  }

  /** After `case 1: {`, the braces may count as a level or not. */
  #labelledBlock(open: number, level: Indent): number {
    const { placer } = this;
    const close = this.#run.closer(open);
    const own = { column: level.column, anchor: placer.current };
    // A brace that is under its label stays under it when the label moves.
    const followsLabel = driftOf(own.anchor) !== 0 && placer.indentAt(close) === own.anchor?.actual;
    const inner = placer.choose(
      open + 1,
      own,
      followsLabel ? [0] : [LEVEL, 0, LEVEL - LABEL_OUTDENT],
    );
    this.statements(open + 1, close, inner);
    const offsets = inner.column === own.column + LEVEL ? [0, -LABEL_OUTDENT] : [-LABEL_OUTDENT];
    if (inner.column === own.column && !followsLabel) offsets.push(-LEVEL);
    placer.place(close, 'close', placer.choose(close, own, offsets));
    return close + 1;
  }

  #unlabelled(at: number, to: number, own: Indent): number {
    const run = this.#run;
    switch (run.text(at)) {
      case '{':
        return this.block(at, own);
      case ';':
      case ',':
      case '}':
        return at + 1;
      case 'if':
      case 'else':
        return this.#chain(at, to, own);
      case 'for':
      case 'while':
      case 'switch':
        return this.#body(this.#condition(at, own), to, own);
      case 'do': {
        const end = this.#body(at + 1, to, own);
        if (end >= to || run.text(end) !== 'while') return end;
        const after = this.#condition(end, this.placer.place(end, 'statement', own));
        return run.text(after) === ';' && !run.startsLine(after) ? after + 1 : after;
      }
      default:
        return this.#macroOrPlain(at, to, own);
    }
  }

  #condition(keyword: number, own: Indent): number {
    const run = this.#run;
    const open = run.isName(keyword + 1) ? keyword + 2 : keyword + 1;
    if (!run.opens(open, '(')) return open;
    if (run.startsLine(open)) placeContinuation(this.placer, open, own.anchor, undefined);
    return this.#brackets.read(open, own);
  }

  /** An `if` with all its `else if` and `else` branches. */
  #chain(from: number, to: number, first: Indent): number {
    const { placer } = this;
    const run = this.#run;
    let own = first;
    for (let at = from; ; ) {
      if (run.text(at) === 'else') {
        if (run.text(++at) !== 'if') return this.#body(at, to, own);
        if (run.startsLine(at) && placer.choose(at, own, [LEVEL, 0]).column !== own.column) {
          return this.#body(at, to, own);
        }
        own = placer.place(at, 'statement', own);
      }
      at = this.#body(this.#condition(at, own), to, own);
      if (at >= to || run.text(at) !== 'else') return at;
      own = placer.place(at, 'statement', first);
    }
  }

  #body(at: number, to: number, head: Indent): number {
    const run = this.#run;
    if (at >= to || this.#depth > DEEPEST) return Math.max(at, to);
    const isElsewhere = run.token(at).branch !== run.token(at - 1).branch;
    let level = head;
    if (run.text(at) === '{') {
      // `{ a; b; }` on a line of its own may be indented like a single statement.
      const isOneLine = run.startsLine(at) && run.token(at).line === run.token(run.closer(at)).line;
      if (isOneLine) level = this.placer.choose(at, head, [LEVEL, 0]);
      else if (isElsewhere) level = this.placer.choose(at, head, [0, LEVEL]);
    } else if (run.startsLine(at)) {
      level = isElsewhere ? this.placer.choose(at, head, [LEVEL, 0]) : offsetFrom(head, LEVEL);
    }
    this.#depth++;
    const end = this.#statement(at, to, level);
    this.#depth--;
    return end;
  }

  #macroOrPlain(at: number, to: number, own: Indent): number {
    const { placer } = this;
    const run = this.#run;
    const end = macroStatementEnd(placer.c, run, at, to) ?? this.#parameterEnd(at);
    if (end === undefined) return this.#plain(at, to, own, 'code');
    if (end === at + 1) return end;
    this.#brackets.read(at + 1, own);
    // An unknown macro may be a loop.
    const name = run.text(at);
    const mayLoop = end < to && looksLikeMacro(name) && !placer.c.dialect.isStatement(name);
    const hasBody = mayLoop && placer.indentAt(end) === (own.anchor?.actual ?? 0) + LEVEL;
    return hasBody && placer.indentAt(end) !== own.column ? this.#body(end, to, own) : end;
  }

  /** A macro's parameter that has a line to itself stands for a statement. */
  #parameterEnd(at: number): number | undefined {
    const run = this.#run;
    const isAlone = run.startsLine(at + 1) && run.isWord(at + 1);
    return isAlone && isMacroParameter(run.token(at)) ? at + 1 : undefined;
  }

  #declaration(at: number, to: number, level: Indent, scope: Scope): number {
    return this.#plain(at, to, this.placer.place(at, 'statement', level), scope);
  }

  /** A declaration, an expression or a function, whose first token is placed. */
  #plain(from: number, to: number, start: Indent, scope: Scope): number {
    const { placer } = this;
    const run = this.#run;
    let own = start;
    let isHead = scope !== 'code' && run.text(from) !== 'pmclass';
    for (let at = from; at < to; ) {
      const token = run.token(at);
      const { text } = token;
      if (at > from && token.kind === 'keyword' && scope === 'code' && STATEMENT_KEYWORDS.has(text))
        return at;
      if (text === '}') return Math.max(at, from + 1);
      if (text === '{') {
        const role = braceRole(placer.c, token);
        const level = role === 'list' ? placer.choose(at, own, this.#listOffsets(at, own)) : own;
        if (at > from) placer.place(at, 'statement', level);
        if (holdsCode(role)) return this.block(at, own);
        if (role === 'pmclass') return this.block(at, own, 'top');
        if (role === 'linkage') return this.block(at, own, 'top', [0, LEVEL]);
        const isList = role === 'list' && run.closer(at) > at;
        at = isList ? this.#brackets.read(at, own) : this.block(at, own, 'members');
        continue;
      }
      if (at > from && run.startsLine(at)) {
        if (isHead && this.#isHeadLine(at, own, scope)) own = this.#placeHeadLine(at, start, scope);
        else placeContinuation(placer, at, own.anchor, undefined);
      }
      if (text === ';') return at + 1;
      if (text === '=' || text === ',') isHead = false;
      const body =
        text === '(' && isHead && scope === 'top' ? oldStyleBody(run, at, to) : undefined;
      at = run.closer(at) > at ? this.#brackets.read(at, own) : at + 1;
      for (; body && at < body; at++) if (run.startsLine(at)) placer.follow(at, own.anchor);
    }
    return to;
  }

  /** Where the `{` of a list may stand. If it is indented below its declaration, it stays so. */
  #listOffsets(open: number, { anchor }: Indent): number[] {
    if (this.#run.startsLine(open + 1)) return [0, LEVEL];
    const hangs = anchor && this.placer.indentAt(open) > anchor.actual + 1;
    return hangs && anchor.actual < anchor.expected ? [LEVEL] : [LEVEL, 0];
  }

  /**
   * Whether a line of a declaration needs no extra indentation: an attribute, the return type, the
   * name, or what follows a macro that has no semicolon.
   */
  #isHeadLine(at: number, own: Indent, scope: Scope): boolean {
    const { placer } = this;
    const run = this.#run;
    const isGuardedName =
      run.opens(at, '(') && run.closer(at) === at + 2 && run.text(at + 3) === '(';
    if (!run.isWord(at) && run.text(at) !== '*' && !isGuardedName) return false;
    const before = run.text(at - 1);
    if (scope === 'members' && before !== ')' && !looksLikeMacro(before)) return false;
    const actual = placer.indentAt(at);
    return actual === own.column || actual < (own.anchor?.actual ?? 0) + LEVEL;
  }

  /** A function's name is at the margin even within `extern "C"`. */
  #placeHeadLine(at: number, start: Indent, scope: Scope): Indent {
    const { placer } = this;
    const mayBeAtMargin =
      scope === 'top' && placer.c.type.kind !== 'pmc' && placer.indentAt(at) === 0;
    return placer.place(at, 'statement', mayBeAtMargin ? { column: 0, anchor: undefined } : start);
  }
}
