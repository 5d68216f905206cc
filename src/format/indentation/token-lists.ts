import { runsOf } from '../../languages/c/branch-choices.js';
import type { CFile } from '../../languages/c/c-file.js';
import { endsStatement } from '../../languages/c/recognize/statement-ends.js';
import { type Branch, isCloser, isOpener, type Token } from '../../languages/c/token.js';
import { TokenRun } from '../../languages/c/token-run.js';
import { spanAt } from '../../source/span.js';
import { proseBranches } from '../surely-c.js';

/** The code to indent: a list of tokens for each choice of `#if` branches, and one for `#if 0`. */
export function* tokenLists(c: CFile): Generator<TokenRun> {
  const isGrammar = !c.hasTree && c.foreign.length > 0 && c.type.kind !== 'pmc';
  const code = isGrammar ? outsideGrammar(c) : c.code;
  let first: readonly Token[] | undefined;
  for (const run of isGrammar ? runsOf(code) : c.runs()) {
    first ??= run.tokens;
    yield run;
  }
  if (!first || first.length === code.length || !code.some(({ branch }) => branch?.isDead)) return;
  const dead = wholeDeadBranches(c, code);
  if (dead.size === 0) return;
  const live = new Set(first);
  yield new TokenRun(code.filter((token) => live.has(token) || dead.has(token.branch)));
}

/** The C before and after the rules. Actions are laid out to suit the grammar around them. */
function outsideGrammar({ code, source, foreign }: CFile): Token[] {
  const [rules = source.text.length, epilogue = source.text.length] = Array.from(
    source.text.matchAll(/^%%/gm),
    ({ index }) => index,
  );
  let actionEnd = 0;
  return code.filter(({ start, text, pair }) => {
    if (start > rules) return start > epilogue;
    if (text === '{' && spanAt(foreign, start - 1)) actionEnd = pair?.end ?? rules;
    return start >= actionEnd;
  });
}

/** The branches under `#if 0` that hold whole statements and could be switched on as they are. */
function wholeDeadBranches(c: CFile, code: readonly Token[]): Set<Branch | undefined> {
  const whole = new Set<Branch | undefined>();
  const broken = new Set<Branch | undefined>();
  code.forEach((token, at) => {
    const { branch } = token;
    if (!branch?.isDead) return;
    whole.add(branch);
    const before = code[at - 1];
    const after = code[at + 1];
    const isUnpaired = (isOpener(token) || isCloser(token)) && token.pair?.branch !== branch;
    const startsBadly =
      before?.branch !== branch && (token.text === 'else' || !endsStatement(before));
    const endsBadly = after?.branch !== branch && (after?.text === 'else' || !endsStatement(token));
    if (isUnpaired || startsBadly || endsBadly) broken.add(branch);
  });
  const prose = whole.size > 0 ? proseBranches(c) : [];
  for (const branch of prose) broken.add(branch);
  // Outer branches come first.
  for (const branch of whole) {
    if (broken.has(branch) || (branch?.parent?.isDead && !whole.has(branch.parent)))
      whole.delete(branch);
  }
  return whole;
}
