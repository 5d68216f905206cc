import { defineRule, type RuleContext } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import {
  type ConstStringFault,
  constStringHazards,
  followsStatementEnd,
  isConstString,
  isConstStringName,
} from '../../languages/c/const-string.js';
import { includeOf } from '../../languages/c/directives.js';
import { definitionsIn } from '../../languages/c/recognize/own-macros.js';
import type { Project } from '../../project/project.js';

const MESSAGES: Readonly<Record<ConstStringFault, string>> = {
  'shares-line': 'Move this `CONST_STRING` to a statement of its own: each line gets one string',
  'split-statement':
    'Start this statement on the line of its `CONST_STRING`, or put the string in a variable first',
  'split-call': 'Keep this `CONST_STRING(...)` on one line',
  'odd-interpreter': 'Give `CONST_STRING` the interpreter as a plain name, straight after the `(`',
  'not-literal': 'Give `CONST_STRING` one string literal, or call `Parrot_str_new_constant`',
};

export const constString = defineRule({
  id: 'const-string',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  docs: {
    summary: "Write `CONST_STRING` so that Parrot's build can read it",
    reason:
      'Parrot\'s build finds each `CONST_STRING(interp, "text")` by pattern and keys it by its ' +
      'line. It stops unless the line above ends a statement, label or comment, and it cannot ' +
      'follow a call that is split, hidden in a macro or given anything but a name and one ' +
      'literal. Two different strings on a line silently become the same one. Ops have no ' +
      '`CONST_STRING` at all. In a `dynpmc`, and where the project defines the macro itself, it is ' +
      'a plain call and none of this applies.',
    section: "Parrot's build, tools/build/c2str.pl",
    examples: [
      {
        bad: `void
greet(PARROT_INTERP)
{
    say(interp,
        CONST_STRING(interp, "hello"));
}
`,
        good: `void
greet(PARROT_INTERP)
{
    STRING * const hello = CONST_STRING(interp, "hello");
    say(interp, hello);
}
`,
      },
    ],
  },
  create: (context) => ({
    file() {
      const { source, type } = context;
      if (!source.text.includes('CONST_STRING') || type.kind === 'header') return;
      if (isPlainCall(context.c)) return;
      if (type.kind === 'ops') checkOps(context);
      else if (!isDynamicPmc(context.c)) checkKeyedByLine(context);
    },
  }),
});

type Context = RuleContext<unknown>;

/** Whether the project defines `CONST_STRING` itself. Parrot's own definition uses `__LINE__`. */
function isPlainCall(c: CFile): boolean {
  if (definitionsIn(c).has('CONST_STRING')) return true;
  const macros = c.macros.definitions('CONST_STRING');
  return (
    macros.length > 0 && !macros.some(({ body }) => body.some(({ text }) => text === '__LINE__'))
  );
}

function checkOps({ c, report }: Context): void {
  const mayGetDefinition = c.directives.some((directive) => {
    const include = includeOf(directive);
    return include && !include.isSystem && !/^(?:parrot|pmc)\//.test(include.path);
  });
  if (mayGetDefinition) return;
  for (const token of c.tokens) {
    if (!isConstString(token) || token.branch?.isDead) continue;
    report({ at: token, message: 'Call `Parrot_str_new_constant`: ops have no `CONST_STRING`' });
  }
}

function checkKeyedByLine(context: Context): void {
  const { c, project, report } = context;
  for (const { token, fault } of constStringHazards(c)) {
    // Under `#if 0`, only a fault that stops Parrot's build tool matters.
    if (fault === 'split-statement' ? !project.fact(mindsLineAbove) : token.branch?.isDead)
      continue;
    const hasTrailingSpace =
      fault === 'split-statement' && /[{});:][ \t]+$/.test(lineAboveEnd(context, token.line));
    const message = hasTrailingSpace
      ? 'Remove the space that ends the line above this `CONST_STRING`'
      : MESSAGES[fault];
    report({ at: token, message });
  }
  for (const { body, directive } of [...definitionsIn(c).values()].flat()) {
    const use = directive.branch?.isDead ? undefined : body.find(isConstStringName);
    if (use) report({ at: use, message: 'Use `CONST_STRING` directly, not through a macro' });
  }
  if (c.directives.some((directive) => includeOf(directive)?.path.endsWith('.str'))) {
    checkComments(context);
  }
}

function lineAboveEnd({ source }: Context, line: number): string {
  return source.lineText(line - 1).slice(-100);
}

/** Parrot's build also finds a `CONST_STRING` that is in a comment. */
function checkComments({ c, source, project, report }: Context): void {
  for (const comment of c.comments) {
    if (!comment.text.includes('CONST_STRING')) continue;
    let checkedLine = 0;
    for (const match of comment.text.matchAll(/\bCONST_STRING(?:_GEN)?(?= *\(\w+ *,)/g)) {
      const start = comment.start + match.index;
      const line = source.lineAt(start);
      if (line === checkedLine) continue;
      checkedLine = line;
      if (followsStatementEnd(source, line) || /^\s*#/.test(source.lineText(line))) continue;
      if (!project.fact(mindsLineAbove)) return;
      report({
        at: { start, end: start + match[0].length },
        message: 'Put a blank line above this line: the build takes its `CONST_STRING` for code',
      });
    }
  }
}

function isDynamicPmc(c: CFile): boolean {
  if (c.type.kind !== 'pmc') return false;
  let token = c.tokensNamed('pmclass')[0];
  while (token && token.text !== '{' && token.text !== 'dynpmc') token = token.next;
  return token?.text === 'dynpmc';
}

/** Whether the project's `c2str.pl` checks the line above. Early releases do not. */
function mindsLineAbove(project: Project): boolean {
  const tool = project.read('tools/build/c2str.pl') ?? project.read('build_tools/c2str.pl');
  return tool === undefined || tool.includes('$prev_line');
}
