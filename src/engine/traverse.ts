import type { Document } from '../languages/document.js';
import type { Visitor } from './rule.js';

type Handler<T> = (item: T) => void;

/** Takes all visitors through a file together. */
export function traverse(document: Document, visitors: readonly Visitor[]): void {
  if (document.type.language === 'c') traverseC(document, visitors);
  for (const visitor of visitors) visitor.file?.();
}

function traverseC(document: Document, visitors: readonly Visitor[]): void {
  const everyToken = visitors.flatMap((visitor) => visitor.token ?? []);
  const byText = byKey(visitors.map((visitor) => visitor.tokens));
  if (everyToken.length > 0 || byText.size > 0) {
    for (const token of document.c.tokens) {
      for (const handle of everyToken) handle(token);
      callAll(byText.get(token.text), token);
    }
  }
  for (const { comment, directive } of visitors) {
    if (comment) for (const item of document.c.comments) comment(item);
    if (directive) for (const item of document.c.directives) directive(item);
  }
  const byType = byKey(visitors.map((visitor) => visitor.nodes));
  if (byType.size > 0) document.c.tree.walk((node) => callAll(byType.get(node.type), node));
}

function callAll<T>(handlers: readonly Handler<T>[] | undefined, item: T): void {
  if (handlers) for (const handle of handlers) handle(item);
}

function byKey<T>(
  tables: readonly (Readonly<Record<string, Handler<T>>> | undefined)[],
): Map<string, Handler<T>[]> {
  const handlers = new Map<string, Handler<T>[]>();
  for (const table of tables) {
    for (const key in table) {
      const list = handlers.get(key) ?? [];
      list.push(table[key] as Handler<T>);
      handlers.set(key, list);
    }
  }
  return handlers;
}
