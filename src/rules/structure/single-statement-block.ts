import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { mayBeMacroName } from '../../languages/c/macro-names.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { type Token, tokenBefore } from '../../languages/c/token.js';
import { append } from '../../source/lists.js';
import { between, type Edit, remove, through } from '../../source/span.js';
import { calleeName } from './shared/conditions.js';

export const singleStatementBlock = defineRule({
  id: 'single-statement-block',
  group: 'structure',
  level: 'should',
  optIn: true,
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Do not put a single statement in braces',
    reason:
      'pdd07 asks for this unless consistency speaks against it, so an `if` chain is reported only ' +
      'if none of its branches needs braces. They may stay around a comment, a directive, a nested ' +
      'control statement, and whatever may become several statements: a macro, a `goto` in an op, ' +
      'a `return` in a PMC. The fix is unsafe because a macro from outside the project may be ' +
      'spelled like a function.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nshow(int n)\n{\n    if (n) {\n        print(n);\n    }\n}\n',
        good: 'void\nshow(int n)\n{\n    if (n)\n        print(n);\n}\n',
      },
    ],
  },
  create({ c, report }) {
    const check = (bodies: readonly CNode[]): void => {
      const blocks = bodies.filter(({ type }) => type === 'compound_statement');
      if (!blocks.every((block) => holdsOneStatement(block, c))) return;
      for (const block of blocks) {
        report({
          at: block.first,
          message: 'Remove the braces around this single statement',
          fix: { safety: 'unsafe', edits: removeBraces(block, c) },
        });
      }
    };
    const checkLoop = (loop: CNode): void => check(loop.childrenOf('body'));
    return {
      nodes: {
        if_statement(node) {
          if (node.parent?.type !== 'else_clause') check(branchesOf(node));
        },
        for_statement: checkLoop,
        while_statement: checkLoop,
      },
    };
  },
});

function branchesOf(chain: CNode): CNode[] {
  const branches: CNode[] = [];
  let link: CNode | undefined = chain;
  while (link?.type === 'if_statement') {
    append(branches, link.childrenOf('consequence'));
    link = link.child('alternative')?.children[0];
  }
  return link ? [...branches, link] : branches;
}

function holdsOneStatement(block: CNode, c: CFile): boolean {
  const { first: open, last: close, children } = block;
  const [only] = children;
  if (!only || children.length > 1 || !isSimple(only, c)) return false;
  const head = tokenBefore(open);
  if (!head || open.next !== only.first || close.previous !== only.last) return false;
  const whole = through(head, close);
  return c.commentsIn(whole).length === 0 && c.tokensIn(whole).every((token) => !token.directive);
}

function isSimple({ type, children: [expression] }: CNode, c: CFile): boolean {
  if (type === 'break_statement' || type === 'continue_statement') return true;
  if (type === 'goto_statement') return c.type.kind !== 'ops';
  // The PMC compiler may put a write barrier before it.
  if (type === 'return_statement') return c.type.kind !== 'pmc';
  if (type !== 'expression_statement' || !expression) return false;
  if (expression.type === 'identifier') return false;
  const callee = calleeName(expression);
  if (!callee) return !isPmcInvocation(expression, c);
  return (
    callee.startsWith('VTABLE_') ||
    (!mayBeMacroName(callee) && c.macros.definitions(callee).length === 0)
  );
}

/** `(INTVAL n) = PCCINVOKE(...)` becomes several statements. */
function isPmcInvocation(expression: CNode, c: CFile): boolean {
  return c.type.kind === 'pmc' && expression.child('right')?.first.text === 'PCCINVOKE';
}

function removeBraces({ first: open, last: close }: CNode, c: CFile): Edit[] {
  const head = open.previous as Token;
  const statement = { first: open.next as Token, last: close.previous as Token };
  const { next } = close;
  const isTight = statement.first.start === open.end;
  const isCuddled = next?.line === close.line && c.startsLine(close);
  const keepsNext = isCuddled && c.commentsIn(between(close, next)).length === 0;
  return [
    { start: head.end, end: open.end, text: isTight ? ' ' : '' },
    remove(
      keepsNext
        ? { start: close.start, end: next.start }
        : { start: statement.last.end, end: close.end },
    ),
  ];
}
