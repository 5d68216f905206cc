import { defineRule, safeFix } from '../../engine/rule.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { type Edit, replace } from '../../source/span.js';

const STATEMENT_COLUMNS = 4;
const LABEL_COLUMNS = 2;
const OPENERS = new Set(['.sub', '.macro']);
const CLOSERS = new Set(['.end', '.endm']);
/** In PASM these stand among the statements, but are not statements. */
const HEADINGS = new Set([
  '.pcc_sub',
  '.namespace',
  '.HLL',
  '.loadlib',
  '.include',
  '.macro_const',
  '.constant',
]);

export const pirIndent = defineRule({
  id: 'pir-indent',
  group: 'pir',
  level: 'may',
  optIn: true,
  languages: ['pir'],
  fixes: ['safe'],
  docs: {
    summary: 'Indent statements by four columns and labels by two',
    reason:
      "pdd07 sets no indentation for PIR, but most of Parrot's own follows this one. The rule " +
      'covers the lines of subs, macros and PASM files. A comment directly above a line and in ' +
      'line with it moves too. Heredocs, POD and the arguments of a macro that span lines are ' +
      'left as they are.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'spin'\nagain:\n  # Until it is stopped.\n  goto again\n.end\n",
        good: ".sub 'spin'\n  again:\n    # Until it is stopped.\n    goto again\n.end\n",
      },
    ],
  },
  create: ({ document, source, report }) => ({
    file() {
      for (const first of statementStarts(document.pir)) {
        const isLabel = first.kind === 'label' || first.text === '.label';
        const columns = isLabel ? LABEL_COLUMNS : STATEMENT_COLUMNS;
        const line = source.lineAt(first.start);
        const margin = { start: source.lineStart(line), end: first.start };
        const [old, fresh] = [source.slice(margin), ' '.repeat(columns)];
        if (old === fresh) continue;
        report({
          at: first,
          message: `Indent this ${isLabel ? 'label' : 'statement'} by ${columns} spaces`,
          fix: safeFix(...commentMoves(document.pir, line, old, fresh), replace(margin, fresh)),
        });
      }
    },
  }),
});

/** The first token of each line that the rule covers. */
function statementStarts({ tokens, form }: PirFile): Token[] {
  const starts: Token[] = [];
  let depth = 0;
  let isInArguments = false;
  let braces = 0;
  tokens.forEach((token, index) => {
    const { kind, text } = token;
    const before = tokens[index - 1];
    const startsLine = kind !== 'newline' && (before === undefined || before.kind === 'newline');
    const isBound = OPENERS.has(text) || CLOSERS.has(text);
    const isCovered = depth > 0 || (form === 'pasm' && !HEADINGS.has(text));
    // A dot at the margin would become an operator once it had a space before it.
    if (startsLine && isCovered && !isBound && !isInArguments && text[0] !== ' ' && text !== '.')
      starts.push(token);

    if (isInArguments) {
      braces += text === '{' ? 1 : text === '}' ? -1 : 0;
      isInArguments = text !== ')' || braces > 0;
    } else if (text === '(' && before?.kind === 'directive') [isInArguments, braces] = [true, 0];
    else if (isBound && kind === 'directive')
      depth = Math.max(0, depth + (OPENERS.has(text) ? 1 : -1));
  });
  return starts;
}

const MOST_COMMENT_LINES = 200;

function commentMoves(
  { lines, source }: PirFile,
  line: number,
  old: string,
  fresh: string,
): Edit[] {
  const edits: Edit[] = [];
  for (let above = line - 1; above > 1 && edits.length < MOST_COMMENT_LINES; above--) {
    const { start, comment } = lines[above - 1] as PirFile['lines'][number];
    const margin = { start, end: comment?.start ?? start };
    if (!comment || source.slice(margin) !== old) break;
    edits.push(replace(margin, fresh));
  }
  return edits.reverse();
}
