// Splits a file into its top-level declarations and functions, each of which is parsed on its own.

import { PMC_MEMBER_WORDS, PREAMBLE_MARKER } from '../dialect.js';
import { looksLikeMacro } from '../macro-names.js';
import { oldStyleBody } from '../recognize/old-style.js';
import { tagKeywordOf } from '../recognize/tags.js';
import type { TokenRun } from '../token-run.js';
import { soundMacroStatementEnd } from './mask-statement.js';
import type { Masking } from './masking.js';

/** Where an item lies, as positions in the run; `to` is exclusive. */
export interface ItemPlace {
  readonly from: number;
  readonly to: number;
  /** The `{` of a function or a `pmclass`. */
  readonly body?: number | undefined;
  /** It begins with `VTABLE`, `METHOD` or the like. */
  readonly isMember?: boolean;
  /** It is a macro that needs no semicolon. */
  readonly isMacro?: boolean;
}

type Code = Pick<Masking, 'c' | 'run'>;

export function findItems(code: Code, from: number, to: number, inClass = false): ItemPlace[] {
  const { c, run } = code;
  const items: ItemPlace[] = [];
  const linkageEnds = new Set<number>();
  if (c.type.kind === 'header' && isBareList(run)) return items;
  for (let at = from; at < to; ) {
    const text = run.text(at);
    if (text === ';' || linkageEnds.has(at) || PREAMBLE_MARKER.test(text)) {
      at++;
    } else if (text === 'extern' && run.tokens[at + 1]?.kind === 'string') {
      const hasBraces = run.text(at + 2) === '{';
      if (hasBraces) linkageEnds.add(run.closer(at + 2));
      at += hasBraces ? 3 : 2;
    } else {
      const item = itemAt(code, at, to, inClass);
      items.push(item);
      at = item.to;
    }
  }
  return items;
}

/** Some headers are included between the braces of a table. */
function isBareList(run: TokenRun): boolean {
  const { length } = run;
  return run.find(';', 0, length) === length && run.find(',', 0, length) < length;
}

function itemAt(code: Code, from: number, limit: number, inClass: boolean): ItemPlace {
  const { run } = code;
  const isMember = inClass && PMC_MEMBER_WORDS.has(run.text(from)) && run.text(from + 1) !== '*';
  const macroEnd = isMember ? undefined : topLevelMacroEnd(code, from, limit);
  if (macroEnd) return { from, to: macroEnd, isMacro: true };
  const stop = findBodyOrSemicolon(run, from, limit);
  const to = Math.min(run.closer(stop) + 1, limit);
  return { from, to, body: run.opens(stop, '{') ? stop : undefined, isMember };
}

/** Unlike in a block, a bare name alone on its line is most often an attribute or a return type here. */
function topLevelMacroEnd(code: Code, at: number, to: number): number | undefined {
  const { c, run } = code;
  if (run.text(at + 1) !== '(' && at + 1 < to) {
    const name = run.text(at);
    const isAlone = run.isName(at) && run.startsLine(at + 1) && looksLikeMacro(name);
    if (!isAlone || c.dialect.isAttribute(name) || c.dialect.isTypedef(name)) return undefined;
    return c.macros.kindOf(name, true) === 'statement' ? at + 1 : undefined;
  }
  if (oldStyleBody(run, at + 1, to) || isReturnType(code, at)) return undefined;
  return soundMacroStatementEnd(code, at, to);
}

/** `API(int)` above `peek(...)`, which outside a function cannot be a call. */
function isReturnType({ c, run }: Code, at: number): boolean {
  const name = run.afterCall(at);
  if (!run.isName(name) || !run.opens(name + 1, '(') || run.text(name + 2) === '*') return false;
  if (!looksLikeMacro(run.text(at)) || looksLikeMacro(run.text(name))) return false;
  const isDefined = c.macros.definitions(run.text(name)).length > 0;
  return !isDefined && c.macros.kindOf(run.text(at)) !== 'statement';
}

function findBodyOrSemicolon(run: TokenRun, from: number, to: number): number {
  for (let at = from; at < to; at = run.closer(at) + 1) {
    const text = run.text(at);
    if (text === ';' || text === '}') return at;
    if (text === '=') return run.find(';', at, to);
    if (text === '{' && !tagKeywordOf(run.token(at))) return run.closer(at) > at ? at : to;
    const body = text === '(' ? oldStyleBody(run, at, to) : undefined;
    if (body) return body;
  }
  return to;
}
