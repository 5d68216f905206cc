import type { CFile } from '../languages/c/c-file.js';
import { statementStart } from '../languages/c/recognize/statements.js';
import type { Token } from '../languages/c/token.js';
import { gridOf } from './grid.js';
import { placementOf } from './indentation/model.js';

export interface StatementPlace {
  /** The indentation of the line on which the statement, list item or directive begins. */
  readonly margin: number;
  readonly isContinuation: boolean;
  /** The line begins an item of an initialiser or enumeration. */
  readonly isItem: boolean;
  /** The statement's brackets that are open at the start of the line, innermost last. */
  readonly open: readonly Token[];
}

/** Where the line that a token begins stands within its statement. */
export function placeInStatement(c: CFile, first: Token): StatementPlace {
  const grid = gridOf(c.source);
  const indent = grid.indent(first.line);
  const placement = first.directive ? undefined : placementOf(c, first.line);
  if (placement && placement.role !== 'continuation') {
    return { margin: indent, isContinuation: false, isItem: placement.role === 'item', open: [] };
  }
  const { head, open } = statementStart(first);
  // The lines of a macro's body start afresh below the `#define`.
  const isAfresh =
    open.length === 0 && (first.directive ? head.text === '#' : first.previous?.text === ',');
  const margin =
    placement?.head?.actual ?? (isAfresh ? indent : Math.min(indent, grid.indent(head.line)));
  const isItem = !placement?.head && !first.directive && isAfresh;
  return { margin, isContinuation: margin < indent, isItem, open };
}
