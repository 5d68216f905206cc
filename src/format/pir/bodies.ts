// Groups the lines of PIR into the bodies whose indentation is judged together.

import { type CodeLine, codeLinesOf } from '../../languages/pir/code-lines.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { derived } from '../../source/derived.js';
import { gridOf } from '../grid.js';

export interface Row {
  readonly code: CodeLine;
  readonly first: Token;
  readonly line: number;
  readonly indent: number;
  /** A `heading` is a directive such as `.include`, which may stand at the margin of a body. */
  readonly role: 'statement' | 'label' | 'heading' | 'opener' | 'closer' | 'arguments';
}

/** A sub, a macro, a `{` block in a macro's arguments, or all of PASM or of a fragment. */
export interface Body {
  /** Its `.sub` or `.macro`, or the line with its `{`. */
  readonly opener: Row | undefined;
  /** Its `.end` or `.endm`, or the last line of the arguments. */
  closer: Row | undefined;
  readonly isArgument: boolean;
  /** The sub, macro or block that holds it. */
  readonly outer: Body | undefined;
  readonly outermost: Body | undefined;
  /** Without those of the bodies inside it. */
  readonly rows: Row[];
}

const HEADINGS = new Set(
  '.annotate .constant .file .HLL .include .line .loadlib .macro_const .namespace .pcc_sub'.split(
    ' ',
  ),
);

/** An outer body comes before those inside it. What stands between the subs of PIR is in none. */
export const bodiesOf = derived((file: PirFile): readonly Body[] => {
  const bodies: Body[] = [];
  const open = (opener: Row | undefined, outer?: Body, isArgument = false): Body => {
    const outermost = outer?.outermost ?? outer;
    const body = { opener, closer: undefined, isArgument, outer, outermost, rows: [] };
    bodies.push(body);
    return body;
  };
  const top = file.form === 'pir' ? undefined : open(undefined);
  let body: Body | undefined;
  let above: Row | undefined;
  for (const row of rowsOf(file)) {
    const { code } = row;
    if (above && code.caller === above.code) body = open(above, body, true);
    while (body?.isArgument && !isWithin(code, body)) body = body.outer;
    if (row.role === 'opener') {
      // A sub that has no `.end` ends at the next one.
      if (row.first.text !== '.macro' && isSub(body)) body = body?.outer;
      body = open(row, body);
    } else if (row.role === 'closer') {
      // A macro may open a sub that another macro closes.
      if (row.first.text === '.endm' && isSub(body) && body?.outer) body = body.outer;
      if (body && !body.isArgument && isSub(body) === (row.first.text === '.end')) {
        body.closer = row;
        body = body.outer;
      }
    } else {
      (body ?? top)?.rows.push(row);
      if (body?.isArgument && row.role === 'arguments') body.closer = row;
    }
    above = row;
  }
  return bodies;
});

const isSub = (body: Body | undefined): boolean =>
  body?.isArgument === false && body.opener?.first.text !== '.macro';

function isWithin({ caller }: CodeLine, { opener }: Body): boolean {
  return caller !== undefined && caller.first >= (opener?.code.first ?? 0);
}

export const rowsOf = derived((file: PirFile): readonly Row[] =>
  codeLinesOf(file).map((code) => rowOf(file, code)),
);

function rowOf(file: PirFile, code: CodeLine): Row {
  const first = file.tokens[code.first] as Token;
  const line = file.source.lineAt(first.start);
  const indent = gridOf(file.source).indent(line);
  return { code, first, line, indent, role: roleOf(file, code, first) };
}

function roleOf({ form, tokens }: PirFile, code: CodeLine, { kind, text }: Token): Row['role'] {
  // With a space before it, a `.` would join strings. Without one, a `=` would open POD.
  if (code.argumentsFrom === code.first || (kind === 'sign' && text !== '(')) return 'arguments';
  // A macro's label is `.label $name:`, and was once `.local $name:`.
  if (
    kind === 'label' ||
    text === '.label' ||
    (text === '.local' && tokens[code.first + 2]?.text === ':')
  )
    return 'label';
  if (kind !== 'directive') return 'statement';
  if (text === '.sub' || text === '.macro' || (text === '.pcc_sub' && form !== 'pasm'))
    return 'opener';
  if (text === '.end' || text === '.endm') return 'closer';
  return HEADINGS.has(text) ? 'heading' : 'statement';
}
