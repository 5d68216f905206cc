import { covers, type Span, spanAt } from '../../../source/span.js';
import { MOST_CHOICES } from '../branch-choices.js';
import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import type { Unparsed } from './assemble.js';
import { findItems, type ItemPlace } from './items.js';
import { CNode, walk } from './node.js';
import { type ParsedItem, parseItems } from './parse-items.js';

/** Top-level items of a file. Where `#if` cuts through a statement, `items` has the first branch. */
export interface Items {
  /** The top-level declarations, functions and `pmclass`. */
  readonly items: CNode[];
  /** The items that hold other branches, parsed again with those in place. */
  readonly alternatives: CNode[];
  readonly unparsed: Unparsed[];
  walk(visit: (node: CNode) => void, enters?: (item: CNode) => boolean): void;
}

/** One item under one choice of `#if` branches, which are counted from 1. */
interface Entry extends Span {
  readonly choice: number;
  readonly place: ItemPlace;
  parsed: ParsedItem | undefined;
}

/** The syntax of a C file. Each top-level item is parsed when it is first asked about. */
export class CTree implements Items {
  readonly #runs: TokenRun[] = [];
  readonly #entries: Entry[] = [];
  readonly #firstChoice: Entry[];
  readonly #owners: (CNode | undefined)[];
  /** For each token, the choice that it was first in. */
  readonly #choiceOf: Uint8Array;
  /** The first token of a branch that no choice has, where there are too many. */
  readonly #missed: Unparsed[] = [];
  #all: Items | undefined;
  #handWritten: Items | undefined;

  constructor(private readonly c: TokenizedFile) {
    const { tokens, code } = c;
    this.#owners = new Array(tokens.length);
    this.#choiceOf = new Uint8Array(tokens.length);
    if (c.hasTree) for (const run of c.runs()) this.#split(run);
    this.#firstChoice = this.#entries.filter(({ choice }) => choice === 1);
    // Parsed now and in order, so that a token's node does not depend on which is asked for first.
    if (this.#runs.length > 1) this.#parse(this.#entries);
    const token =
      this.#runs.length < MOST_CHOICES
        ? undefined
        : code.find(({ index, branch }) => !this.#choiceOf[index] && !branch?.isDead);
    if (token)
      this.#missed.push({ node: new CNode('ERROR', undefined, undefined, token, token), token });
  }

  get items(): CNode[] {
    return this.#everything.items;
  }

  get alternatives(): CNode[] {
    return this.#everything.alternatives;
  }

  get unparsed(): Unparsed[] {
    return this.#everything.unparsed;
  }

  /** What lies outside `HEADERIZER` blocks, which can then go unparsed. */
  get handWritten(): Items {
    const { generated } = this.c;
    this.#handWritten ??= this.#itemsOf(this.#entries.filter((one) => !covers(generated, one)));
    return this.#handWritten;
  }

  /**
   * The innermost node that holds a token. Undefined for what the parser never saw as C:
   * directives, `#if 0`, attributes, wrappers, PMC and op keywords, and unparsed code.
   */
  nodeOf(token: Token): CNode | undefined {
    if (!this.#owners[token.index]) this.itemAround(token);
    return this.#owners[token.index];
  }

  /** The one of `items` that a token lies within. */
  itemAround({ start }: Token): CNode | undefined {
    const entry = spanAt(this.#firstChoice, start);
    if (entry && !entry.parsed) this.#parse([entry]);
    return entry?.parsed?.node;
  }

  /**
   * Whether all code within a node is in it: nothing unparsed, under `#if 0` or in another branch.
   */
  isWhole(node: CNode): boolean {
    for (let index = node.first.index; index <= node.last.index; index++) {
      if (this.#choiceOf[index] !== 1 && !this.c.tokens[index]?.directive) return false;
    }
    const own = this.#runs.length === 1 && spanAt(this.#entries, node.start)?.parsed;
    const { unparsed } = own || this;
    return !unparsed.some(({ node: error }) => error.start < node.end && node.start < error.end);
  }

  /**
   * Visits the items that `enters` allows, then the nodes of the alternatives that begin in a
   * branch new to them.
   */
  walk(visit: (node: CNode) => void, enters?: (item: CNode) => boolean): void {
    this.#everything.walk(visit, enters);
  }

  get #everything(): Items {
    this.#all ??= this.#itemsOf(this.#entries);
    return this.#all;
  }

  #split(run: TokenRun): void {
    const choice = this.#runs.push(run);
    const choiceOf = this.#choiceOf;
    for (let at = 0; at < run.length; at++) choiceOf[run.token(at).index] ||= choice;
    for (const place of findItems({ c: this.c, run }, 0, run.length)) {
      const [first, last] = [run.token(place.from), run.token(place.to - 1)];
      if (choice === 1 || this.#isNewIn(choice, first, last))
        this.#entries.push({ start: first.start, end: last.end, choice, place, parsed: undefined });
    }
  }

  #itemsOf(entries: readonly Entry[]): Items {
    this.#parse(entries);
    const nodeIn = ({ parsed }: Entry): CNode => (parsed as ParsedItem).node;
    const items = entries.filter(({ choice }) => choice === 1).map(nodeIn);
    const again = entries.filter(({ choice }) => choice > 1);
    return {
      items,
      alternatives: again.map(nodeIn),
      unparsed: [...entries.flatMap(({ parsed }) => parsed?.unparsed ?? []), ...this.#missed],
      walk: (visit, enters) => {
        for (const item of items)
          if (enters?.(item) !== false) walk(item, (node) => void visit(node));
        for (const entry of again) {
          walk(nodeIn(entry), (node) => {
            if (this.#choiceOf[node.first.index] === entry.choice) visit(node);
          });
        }
      },
    };
  }

  #parse(entries: readonly Entry[]): void {
    this.#runs.forEach((run, index) => {
      const choice = index + 1;
      const wanted = entries.filter((entry) => entry.choice === choice && !entry.parsed);
      const places = wanted.map(({ place }) => place);
      parseItems(this.c, run, places, this.#owners).forEach(({ node, unparsed }, at) => {
        (wanted[at] as Entry).parsed = {
          node,
          unparsed: unparsed.filter(({ node }) => this.#isNewIn(choice, node.first, node.last)),
        };
      });
    });
  }

  #isNewIn(choice: number, first: Token, last: Token): boolean {
    return this.#choiceOf.subarray(first.index, last.index + 1).includes(choice);
  }
}
