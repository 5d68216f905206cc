import { OP_FLOW_WORDS } from '../dialect.js';
import { isAsmWord, STATEMENT_KEYWORDS, STORAGE_KEYWORDS } from '../keywords.js';
import { hasCapital, looksLikeMacro } from '../macro-names.js';
import { labelEnd, macroStatementEnd } from '../recognize/statements.js';
import { AS_NAME, AS_TYPE, AS_VALUE, type Fragment } from './fragment.js';
import { maskDeclaration, startsDeclaration } from './mask-declaration.js';
import { maskExpression } from './mask-expression.js';
import type { Masking } from './masking.js';

/** Writes the skeleton of a block's contents, with a placeholder for each plain statement. */
export function maskStatements(masking: Masking, from: number, to: number): void {
  for (let at = from; at < to; ) at = maskStep(masking, at, to);
}

export function maskBlock(masking: Masking, open: number): number {
  const { run, out } = masking;
  const close = run.closer(open);
  const block = out.fragment(open, () => {
    out.keep(open);
    maskStatements(masking, open + 1, close);
    out.keep(close);
    return close + 1;
  });
  out.placeBlock(block);
  return close + 1;
}

/** One statement, label or head such as `if (x)`. How they nest is left to the parser. */
function maskStep(masking: Masking, at: number, to: number): number {
  const { run, out } = masking;
  const text = run.text(at);
  if (run.opens(at, '{')) return maskBlock(masking, at);
  if (text === ';' || text === 'else' || text === 'do') {
    out.keep(at);
    return at + 1;
  }
  if (
    (text === 'if' || text === 'while' || text === 'switch' || text === 'for') &&
    run.opens(at + 1, '(')
  ) {
    return maskHead(masking, at);
  }
  if ((text === 'if' || text === 'while') && isMacroCall(masking, at + 1))
    return maskBareHead(masking, at);
  if (text === 'case') return maskCase(masking, at, to);
  const afterLabel = labelEnd(run, at);
  if (afterLabel) {
    if (afterLabel === at + 2) out.keep(at);
    else out.collapse(at, afterLabel - 1, AS_NAME);
    out.keep(afterLabel - 1);
    // The grammar, unlike most compilers, wants a statement after a label.
    if (afterLabel === to) out.invent(';', afterLabel - 1);
    return afterLabel;
  }
  if (run.isName(at) && run.opens(run.afterCall(at), '{')) return maskMacroLoop(masking, at);

  const macroEnd = soundMacroStatementEnd(masking, at, to);
  const end = macroEnd ?? statementEnd(masking, at, to);
  out.placeStatement(
    macroEnd ? macroStatement(masking, at, end) : plainStatement(masking, at, end),
  );
  return end;
}

function statementEnd({ run, kind }: Masking, from: number, to: number): number {
  const end = Math.min(run.find(';', from, to) + 1, to);
  if (kind !== 'ops') return end;
  for (let at = from + 1; at < end; at = run.closer(at) + 1) {
    if (run.text(at - 1) === ')' && STATEMENT_KEYWORDS.has(run.text(at))) return at;
  }
  return end;
}

function maskHead(masking: Masking, keyword: number): number {
  const { run, out } = masking;
  const close = run.closer(keyword + 1);
  out.keep(keyword);
  out.keep(keyword + 1);
  for (let from = keyword + 2; from < close; ) {
    const to = run.find(';', from, close);
    if (run.text(keyword) === 'for' && from === keyword + 2 && startsDeclaration(masking, from)) {
      maskDeclaration(masking, from, to);
    } else if (to > from) {
      out.placeExpression(expression(masking, from, to));
    }
    if (to < close) out.keep(to);
    from = to + 1;
  }
  out.keep(close);
  return close + 1;
}

function isMacroCall({ run }: Masking, at: number): boolean {
  return run.isName(at) && run.opens(at + 1, '(') && looksLikeMacro(run.text(at));
}

/** `if IS_EMPTY(list)`, where the macro supplies the parentheses. */
function maskBareHead(masking: Masking, keyword: number): number {
  const { run, out } = masking;
  const end = run.afterCall(keyword + 1);
  out.keep(keyword);
  out.invent('(', keyword + 1);
  out.placeExpression(expression(masking, keyword + 1, end));
  out.invent(')', end - 1);
  return end;
}

function maskCase(masking: Masking, keyword: number, to: number): number {
  const { run, out } = masking;
  const colon = run.find(':', keyword, to);
  out.keep(keyword);
  if (run.find('...', keyword, colon) < colon)
    out.collapse(keyword + 1, colon, AS_VALUE, 'case_range');
  else maskExpression(masking, keyword + 1, colon);
  if (colon < to) out.keep(colon);
  return colon + 1;
}

function maskMacroLoop(masking: Masking, name: number): number {
  const { run, out } = masking;
  const end = run.afterCall(name);
  out.invent('for', name, 'macro_loop');
  out.invent('(', name);
  out.invent(';', name);
  out.placeExpression(expression(masking, name, end));
  out.invent(';', end - 1);
  out.invent(')', end - 1);
  return end;
}

/** As `macroStatementEnd`, but an ordinary call with no semicolon is a mistake, not a macro. */
export function soundMacroStatementEnd(
  { c, run }: Pick<Masking, 'c' | 'run'>,
  at: number,
  to: number,
): number | undefined {
  const end = macroStatementEnd(c, run, at, to);
  if (end === undefined || end >= to || STATEMENT_KEYWORDS.has(run.text(end))) return end;
  const name = run.text(at);
  const isMacro =
    hasCapital(name) ||
    c.dialect.isStatement(name) ||
    ';}'.includes(run.text(end - 2)) ||
    c.macros.definitions(name).length > 0;
  return isMacro ? end : undefined;
}

export function macroStatement(masking: Masking, from: number, to: number): Fragment {
  return masking.out.fragment(from, () => writeReturn(masking, from, to, 'macro_statement'));
}

function expression(masking: Masking, from: number, to: number): Fragment {
  return masking.out.fragment(from, () => writeReturn(masking, from, to), true);
}

/** After `return` the parser cannot take an expression for a declaration. */
function writeReturn(masking: Masking, from: number, to: number, label?: string): number {
  masking.out.invent('return', from, label);
  maskExpression(masking, from, to);
  masking.out.invent(';', to - 1);
  return to;
}

/** A declaration, jump or expression statement. */
export function plainStatement(masking: Masking, from: number, end: number): Fragment {
  const { run, out } = masking;
  const hasSemicolon = run.text(end - 1) === ';';
  const to = hasSemicolon ? end - 1 : end;
  return out.fragment(from, () => {
    const text = run.text(from);
    const isOpFlow = masking.kind === 'ops' && OP_FLOW_WORDS.has(text) && run.isName(from + 1);
    if (text === 'goto' && to > from + 2) {
      out.collapse(from, from + 1, 'return', 'goto_statement');
      maskExpression(masking, from + 1, to);
    } else if (STATEMENT_KEYWORDS.has(text)) {
      maskExpression(masking, from, to);
    } else if (run.text(from + 1) === '=' && masking.dialect.isParameter(text)) {
      out.collapse(from, from + 1, AS_TYPE, 'parameter_macro');
      out.invent(AS_NAME, from + 1);
      maskExpression(masking, from + 1, to);
    } else if (isDeclaringMacro(masking, from, to)) {
      out.invent('return', from, 'macro_statement');
      maskExpression(masking, from + 1, to);
    } else if (hasMacroDeclarator(masking, from, to)) {
      out.invent('return', from, 'macro_statement');
      out.collapse(from, to, AS_VALUE, 'opaque_argument');
    } else if (!isOpFlow && !isAsmWord(text) && startsDeclaration(masking, from)) {
      maskDeclaration(masking, from, to);
    } else {
      out.invent('return', from, 'expression_statement');
      maskExpression(masking, from, to);
    }
    if (hasSemicolon) out.keep(to);
    else if (mayOmitSemicolon(masking, end)) out.invent(';', end - 1);
    return end;
  });
}

/**
 * The `;` may be missing in a macro's argument, as in `RUN(a; b)`, at the end of a macro's body, and
 * after a call in an op.
 */
function mayOmitSemicolon({ run, kind }: Masking, end: number): boolean {
  if (end === run.length && run.token(0).directive) return true;
  return (
    run.text(end) === ',' || run.text(end) === ')' || (kind === 'ops' && run.text(end - 1) === ')')
  );
}

/** `extern int RENAMED(open, (const char *path), open64);`: a macro puts the parts together. */
function hasMacroDeclarator({ run }: Masking, from: number, to: number): boolean {
  if (!run.isWord(from)) return false;
  const open = run.afterWordsAndStars(from, to);
  if (open < from + 2 || !run.opens(open, '(') || !looksLikeMacro(run.text(open - 1))) return false;
  const close = run.closer(open);
  for (let at = run.find(',', open + 1, close); at < close; at = run.find(',', at + 1, close))
    if (run.text(at + 1) === '(') return true;
  return false;
}

/** `static DESCRIPTOR(name, "text");`: a macro supplies both the type and the name. */
function isDeclaringMacro({ run }: Masking, from: number, to: number): boolean {
  return (
    STORAGE_KEYWORDS.has(run.text(from)) &&
    looksLikeMacro(run.text(from + 1)) &&
    run.afterCall(from + 1) === to
  );
}
