import { derived } from '../../../source/derived.js';
import { InputError } from '../../../source/errors.js';
import { isParameterOf, type Macro, macroOf } from '../directives.js';
import { SPECIFIER_KEYWORDS } from '../keywords.js';
import { holdsStatements } from '../recognize/arguments.js';
import { type Directive, Token } from '../token.js';
import { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { findItems } from './items.js';
import { maskExpression } from './mask-expression.js';
import { type Item, maskItem } from './mask-item.js';
import type { Masking } from './masking.js';
import type { CNode } from './node.js';
import { parseMasked } from './parse-items.js';

/** The syntax of the bodies of a file's macros. Each is parsed when it is first asked about. */
export const macroBodiesOf = derived((c: TokenizedFile) => new MacroBodies(c));

class MacroBodies {
  readonly #roots = new Map<Directive, readonly CNode[]>();
  readonly #owners: (CNode | undefined)[] = [];

  constructor(private readonly c: TokenizedFile) {}

  /**
   * One `macro_body`, which holds an expression or statements, or else the functions that the macro
   * defines. What does not read as C is an `ERROR`. Empty for any other directive.
   */
  rootsOf(directive: Directive): readonly CNode[] {
    const roots = this.#roots.get(directive) ?? this.#parse(directive);
    this.#roots.set(directive, roots);
    return roots;
  }

  /** The innermost node that holds a token of a macro's body. */
  nodeOf({ directive, index }: Token): CNode | undefined {
    if (directive) this.rootsOf(directive);
    return this.#owners[index];
  }

  #parse(directive: Directive): readonly CNode[] {
    const macro = directive.branch?.isDead ? undefined : macroOf(directive);
    if (!macro || macro.body.length < 2) return [];
    try {
      const run = new TokenRun(asPreprocessed(macro));
      return parseMasked(this.c, run, maskBody, this.#owners).map(({ node }) => node);
    } catch (error) {
      // A body that is past the parser's limits is no reason to refuse its file.
      if (error instanceof InputError) return [];
      throw error;
    }
  }
}

/** The body with one token for each `#a` and each `a ## b`, which spans its parts. */
function asPreprocessed(macro: Macro): Token[] {
  const tokens: Token[] = [];
  let isPasted = false;
  for (const token of macro.body) {
    const last = tokens.at(-1);
    // GNU's `, ## __VA_ARGS__` pastes nothing.
    if (last && token.text === '##') isPasted = last.text !== ',';
    else if (last && (isPasted || (last.text === '#' && isParameterOf(macro, token.text)))) {
      tokens[tokens.length - 1] = joined(last, token, isPasted ? last.kind : 'string');
      isPasted = false;
    } else tokens.push(token);
  }
  return tokens;
}

function joined(first: Token, last: Token, kind: Token['kind']): Token {
  const { start, line, index, directive, branch } = first;
  const text = `${first.text}##${last.text}`;
  const token = new Token(
    kind === 'keyword' ? 'name' : kind,
    text,
    start,
    last.end,
    line,
    index,
    directive,
    branch,
  );
  token.previous = first.previous;
  token.next = last.next;
  return token;
}

function maskBody(masking: Masking): Item[] {
  const { run, out } = masking;
  const { length } = run;
  if (definesFunction(run))
    return findItems(masking, 0, length).map((place) => maskItem(masking, place));
  const body = out.fragment(0, () => {
    if (holdsStatements(run, 0, length)) {
      out.invent('{', 0, 'macro_body');
      masking.statements(0, length);
      // Whoever uses the macro writes the last semicolon.
      out.invent(';', length - 1);
      out.invent('}', length - 1);
    } else {
      out.invent('return', 0, 'macro_body');
      maskExpression(masking, 0, length);
      out.invent(';', length - 1);
    }
    return length;
  });
  return [body];
}

/** `static int get_##name(void) { ... }`, as against a loop such as `EACH(x) { ... }`. */
function definesFunction(run: TokenRun): boolean {
  const body = run.find('{', 0, run.length);
  const name = run.opener(body - 1) - 1;
  if (body === run.length || run.text(body - 1) !== ')' || !run.isName(name)) return false;
  return (
    run.isName(name - 1) || run.text(name - 1) === '*' || SPECIFIER_KEYWORDS.has(run.text(name - 1))
  );
}
