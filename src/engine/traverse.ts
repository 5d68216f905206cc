import type { CNode } from '../languages/c/syntax/node.js';
import type { Token } from '../languages/c/token.js';
import type { Document } from '../languages/document.js';
import { addTo } from '../source/lists.js';
import type { Visitor } from './rule.js';

type Handler<T> = (item: T) => void;
type Table<T> = Map<string, Handler<T>[]>;

/** Takes all visitors through a file together. */
export function traverse(document: Document, visitors: readonly Visitor[]): void {
  if (document.type.language === 'c') traverseC(document, visitors);
  for (const visitor of visitors) visitor.file?.();
}

function traverseC(document: Document, visitors: readonly Visitor[]): void {
  const everyToken: Handler<Token>[] = [];
  const byText: Table<Token> = new Map();
  const byType: Table<CNode> = new Map();
  for (const { token, tokens, nodes } of visitors) {
    if (token) everyToken.push(token);
    if (tokens) enter(byText, tokens);
    if (nodes) enter(byType, nodes);
  }
  if (everyToken.length > 0 || byText.size > 0) visitTokens(document.c.tokens, everyToken, byText);
  for (const { comment, directive } of visitors) {
    if (comment) for (const item of document.c.comments) comment(item);
    if (directive) for (const item of document.c.directives) directive(item);
  }
  if (byType.size > 0) document.c.tree.walk((node) => callAll(byType.get(node.type), node));
}

function visitTokens(
  tokens: readonly Token[],
  everyToken: readonly Handler<Token>[],
  byText: Table<Token>,
): void {
  for (const token of tokens) {
    callAll(everyToken, token);
    callAll(byText.get(token.text), token);
  }
}

function callAll<T>(handlers: readonly Handler<T>[] | undefined, item: T): void {
  if (handlers) for (let at = 0; at < handlers.length; at++) handlers[at]?.(item);
}

function enter<T>(table: Table<T>, handlers: Readonly<Record<string, Handler<T>>>): void {
  for (const key in handlers) addTo(table, key, handlers[key] as Handler<T>);
}
