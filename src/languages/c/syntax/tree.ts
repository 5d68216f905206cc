import { MOST_CHOICES } from '../branch-choices.js';
import { typeNameTest } from '../recognize/type-names.js';
import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { Assembler, type Unparsed } from './assemble.js';
import { FragmentWriter } from './fragment.js';
import { type Item, maskItems } from './mask-file.js';
import { maskStatements } from './mask-statement.js';
import type { Masking } from './masking.js';
import { CNode, walk } from './node.js';
import { parseTexts } from './parser.js';

/** The syntax of a C file. Where `#if` cuts through a statement, `items` has the first branch. */
export class CTree {
  /** The top-level declarations, functions and `pmclass`. */
  readonly items: CNode[] = [];
  /** The items that hold other branches, parsed again with those in place. */
  readonly alternatives: CNode[] = [];
  readonly unparsed: Unparsed[] = [];
  readonly #owners: (CNode | undefined)[];
  /** For each token, the choice of `#if` branches it was first in, counted from 1. */
  readonly #choiceOf: Uint8Array;
  readonly #alternativeChoices = new Map<CNode, number>();

  constructor(private readonly c: TokenizedFile) {
    const { tokens, code } = c;
    this.#owners = new Array(tokens.length);
    this.#choiceOf = new Uint8Array(tokens.length);
    if (!c.hasTree) return;
    let choice = 0;
    for (const run of c.runs()) this.#read(run, ++choice);
    const missed =
      choice < MOST_CHOICES
        ? undefined
        : code.find((token) => !this.#choiceOf[token.index] && !token.branch?.isDead);
    if (missed) {
      this.unparsed.push({
        node: new CNode('ERROR', undefined, undefined, missed, missed),
        token: missed,
      });
    }
  }

  /**
   * The innermost node that holds a token. Undefined for what the parser never saw as C:
   * directives, `#if 0`, attributes, wrappers, PMC and op keywords, and unparsed code.
   */
  nodeOf(token: Token): CNode | undefined {
    return this.#owners[token.index];
  }

  /**
   * Whether all code within a node is in it: nothing unparsed, under `#if 0` or in another branch.
   */
  isWhole(node: CNode): boolean {
    for (let index = node.first.index; index <= node.last.index; index++) {
      if (this.#choiceOf[index] !== 1 && !this.c.tokens[index]?.directive) return false;
    }
    return !this.unparsed.some(
      ({ node: error }) => error.start < node.end && node.start < error.end,
    );
  }

  /**
   * Visits the items that `enters` allows, then the nodes of the alternatives that begin in a
   * branch new to them.
   */
  walk(visit: (node: CNode) => void, enters?: (item: CNode) => boolean): void {
    for (const item of this.items)
      if (enters?.(item) !== false) walk(item, (node) => void visit(node));
    for (const [item, choice] of this.#alternativeChoices) {
      walk(item, (node) => {
        if (this.#choiceOf[node.first.index] === choice) visit(node);
      });
    }
  }

  #read(run: TokenRun, choice: number): void {
    const choiceOf = this.#choiceOf;
    for (let at = 0; at < run.length; at++) choiceOf[run.token(at).index] ||= choice;
    const out = new FragmentWriter(run);
    const { c } = this;
    const masking: Masking = {
      c,
      run,
      out,
      dialect: c.dialect,
      kind: c.type.kind,
      isTypeName: typeNameTest(c),
      statements: (from, to) => maskStatements(masking, from, to),
    };
    const items = maskItems(masking, 0, run.length);
    parseTexts([...out.fresh]);
    const assembler = new Assembler(out, this.#owners);
    for (const item of items) {
      if (choice === 1) this.items.push(assembler.item(item, undefined));
      else if (this.#isNewIn(choice, item)) {
        const node = assembler.item(item, undefined);
        this.alternatives.push(node);
        this.#alternativeChoices.set(node, choice);
      }
    }
    for (const error of assembler.unparsed) {
      if (this.#isNewIn(choice, error.node)) this.unparsed.push(error);
    }
  }

  #isNewIn(choice: number, { first, last }: Pick<Item, 'first' | 'last'>): boolean {
    return this.#choiceOf.subarray(first.index, last.index + 1).includes(choice);
  }
}
