import type { CFile } from '../languages/c/c-file.js';
import { macroBodiesOf } from '../languages/c/syntax/macro-bodies.js';
import { type CNode, walk } from '../languages/c/syntax/node.js';
import type { Token } from '../languages/c/token.js';
import type { Document } from '../languages/document.js';
import { addTo } from '../source/lists.js';
import { covers, partitionPoint } from '../source/span.js';
import type { Visitor } from './rule.js';

type Handler<T> = (item: T) => void;
type Table<T> = Map<string, Handler<T>[]>;

/** The handlers of some visitors, by what they ask for. */
class Handlers {
  readonly everyToken: Handler<Token>[] = [];
  readonly byText: Table<Token> = new Map();
  readonly byType: Table<CNode> = new Map();

  constructor(visitors: readonly Visitor[]) {
    for (const { token, tokens, nodes } of visitors) {
      if (token) this.everyToken.push(token);
      if (tokens) enter(this.byText, tokens);
      if (nodes) enter(this.byType, nodes);
    }
  }
}

/**
 * Takes all visitors through a file together. Only those in `inGenerated` need to see generated
 * text, since the findings of the others would not be reported there.
 */
export function traverse(
  document: Document,
  visitors: readonly Visitor[],
  inGenerated: readonly Visitor[],
): void {
  if (document.type.language === 'c') traverseC(document, visitors, inGenerated);
  for (const visitor of visitors) visitor.file?.();
}

function traverseC(
  document: Document,
  visitors: readonly Visitor[],
  inGenerated: readonly Visitor[],
): void {
  const all = new Handlers(visitors);
  const few = new Handlers(inGenerated);
  if (all.everyToken.length > 0 || all.byText.size > 0) visitTokens(document.c, all, few);
  let written: CFile['directives'] | undefined;
  for (const visitor of visitors) {
    const { comment, directive } = visitor;
    if (comment) for (const item of document.c.comments) comment(item);
    if (!directive) continue;
    const { directives, generated } = document.c;
    written ??= directives.filter((item) => !covers(generated, item));
    for (const item of inGenerated.includes(visitor) ? directives : written) directive(item);
  }
  visitMacroBodies(document, visitors);
  if (all.byType.size === 0) return;
  const { tree } = document.c;
  const items = few.byType.size > 0 ? tree : tree.handWritten;
  items.walk((node) => callAll(all.byType.get(node.type), node));
}

function visitMacroBodies(document: Document, visitors: readonly Visitor[]): void {
  const entering = visitors.filter(({ inMacros }) => inMacros);
  if (entering.length === 0) return;
  const { c } = document;
  for (const directive of c.directives) {
    if (directive.name !== 'define' || covers(c.generated, directive)) continue;
    for (const { inMacros, nodes } of entering) {
      if (inMacros !== 'all' && !directive.tokens.some(({ text }) => inMacros?.includes(text)))
        continue;
      for (const root of macroBodiesOf(c).rootsOf(directive))
        walk(root, (node) => void nodes?.[node.type]?.(node));
    }
  }
}

function visitTokens({ tokens, generated }: CFile, all: Handlers, few: Handlers): void {
  let done = 0;
  const visitUpTo = (offset: number, handlers: Handlers): void => {
    const from = done;
    done = partitionPoint(tokens, ({ start }) => start < offset);
    visitRange(tokens, from, done, handlers);
  };
  for (const { start, end } of generated) {
    visitUpTo(start, all);
    visitUpTo(end, few);
  }
  visitRange(tokens, done, tokens.length, all);
}

function visitRange(
  tokens: readonly Token[],
  from: number,
  to: number,
  { everyToken, byText }: Handlers,
): void {
  for (let at = from; at < to; at++) {
    const token = tokens[at] as Token;
    if (everyToken.length > 0) callAll(everyToken, token);
    callAll(byText.get(token.text), token);
  }
}

function callAll<T>(handlers: readonly Handler<T>[] | undefined, item: T): void {
  if (handlers) for (let at = 0; at < handlers.length; at++) handlers[at]?.(item);
}

function enter<T>(table: Table<T>, handlers: Readonly<Record<string, Handler<T>>>): void {
  for (const key in handlers) addTo(table, key, handlers[key] as Handler<T>);
}
