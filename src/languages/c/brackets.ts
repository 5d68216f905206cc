import { InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { append } from '../../source/lists.js';
import type { Conditional, Directive, Token } from './token.js';

interface OpenBracket {
  readonly token: Token;
  readonly outer: OpenBracket | undefined;
  readonly depth: number;
  /** The brackets that other `#if` branches open in its place. */
  twins: Token[] | undefined;
}

interface Fork {
  readonly before: OpenBracket | undefined;
  /** What each live branch so far left open. */
  readonly outcomes: (OpenBracket | undefined)[];
}

const OPENER_OF: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/**
 * Sets `pair` on brackets. A directive is matched on its own. Each `#if` branch starts with the
 * brackets that were open at the `#if`.
 */
export class BracketMatcher {
  #open: OpenBracket | undefined = undefined;
  #outsideDirective: OpenBracket | undefined = undefined;
  readonly #forks = new Map<Conditional, Fork>();

  get depth(): number {
    return this.#open?.depth ?? 0;
  }

  open(token: Token): void {
    const depth = this.depth + 1;
    if (depth > LIMITS.nesting) {
      throw new InputError(
        `brackets are nested more than ${LIMITS.nesting} deep at line ${token.line}`,
      );
    }
    this.#open = { token, outer: this.#open, depth, twins: undefined };
  }

  close(token: Token): void {
    let open = this.#open;
    // A brace closes its block even when a parenthesis inside was left open.
    while (token.text === '}' && open && open.token.text !== '{') open = open.outer;
    if (!open || open.token.text !== OPENER_OF[token.text]) return;
    token.pair = open.token;
    open.token.pair ??= token;
    if (open.twins) for (const twin of open.twins) twin.pair ??= token;
    this.#open = open.outer;
  }

  enterDirective(): void {
    this.#outsideDirective = this.#open;
    this.#open = undefined;
  }

  /** Call before the tracker adds the directive's own branch. */
  leaveDirective({ conditional, name }: Directive): void {
    this.#open = this.#outsideDirective;
    if (!conditional) return;
    const fork = this.#forks.get(conditional);
    if (!fork) {
      this.#forks.set(conditional, { before: this.#open, outcomes: [] });
      return;
    }
    if (!conditional.branches.at(-1)?.isDead) fork.outcomes.push(this.#open);
    this.#open = name === 'endif' ? merge(fork) : fork.before;
  }
}

/** After `#endif`, the open brackets are those that the first live branch left open. */
function merge({ before, outcomes }: Fork): OpenBracket | undefined {
  if (outcomes.length === 0) return before;
  const [first, ...others] = outcomes;
  for (let other of others) {
    for (let own = first; own && other && own !== other; own = own.outer) {
      if (own.token.text === other.token.text) {
        own.twins ??= [];
        append(own.twins, [other.token, ...(other.twins ?? [])]);
      }
      other = other.outer;
    }
  }
  return first;
}
