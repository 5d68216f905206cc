import { defineRule, safeFix } from '../../engine/rule.js';
import { conditionalDepth, DIRECTIVE_STEP, isExempt } from '../../format/conditional-depth.js';
import { gridOf } from '../../format/grid.js';
import { movedDirective } from '../../format/indentation/directives.js';
import type { CFile } from '../../languages/c/c-file.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Conditional, Directive, Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { spanAt, through } from '../../source/span.js';
import { extendedOption } from './shared/gap-view.js';

const DIRECTIVE = /^(?:if|ifn?def|elif|else|endif|define|undef|include|pragma|error|warning|line)$/;

export const directiveIndent = defineRule<{ extended: boolean }>({
  id: 'directive-indent',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  options: { extended: extendedOption('that `#` is at the margin') },
  docs: {
    summary: 'Put two spaces after `#` for each enclosing `#if`',
    reason:
      'The indentation shows which `#endif` closes which `#if`. A `_GUARD` and a test of ' +
      '`PARROT_IN_CORE` add no level. Any other include guard, and a test of `__cplusplus`, adds ' +
      'one only if the first directive in it is indented. A nested test of `__cplusplus` alone may stay at the margin. ' +
      'In the body of an op, `#else` and `#endif` ' +
      'pass unindented, because the ops compiler reads them no other way. A body that is lined up ' +
      'with the first line of its directive moves along with it.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: '#ifdef HAS_POLL\n#include <poll.h>\n#endif\n',
        good: '#ifdef HAS_POLL\n#  include <poll.h>\n#endif\n',
      },
    ],
  },
  create: ({ c, source, options, report }) => ({
    directive(directive) {
      const [hash, word] = directive.tokens;
      if (!hash || !word || blankEnd(source.text, hash.end) !== word.start) return;
      const grid = gridOf(source);
      const found = grid.columnOf(word) - grid.columnOf(hash) - 1;
      const wanted = wantedGap(c, directive, found, options.extended);
      const isBeyondStandard = found === wantedGap(c, directive, found, false);
      const margin = options.extended && mayReachMargin(c, hash) ? grid.columnOf(hash) : 0;
      if ((found === wanted && margin === 0) || !DIRECTIVE.test(directive.name)) return;
      const fix = safeFix(movedDirective(c, hash, word, margin, wanted));
      if (found === wanted) {
        report({
          at: hash,
          message: 'Put `#` at the margin',
          level: 'may',
          isNeverMust: true,
          fix,
        });
        return;
      }
      const gap = wanted === 0 ? 'no space' : `${wanted} spaces`;
      report({
        at: through(hash, word),
        message: `Put ${gap} between \`#\` and \`${word.text}\`, not ${found}`,
        ...(isBeyondStandard && { level: 'may', isNeverMust: true }),
        fix,
      });
    },
  }),
});

function wantedGap(c: CFile, directive: Directive, found: number, isExtended: boolean): number {
  const { conditional, branch } = directive;
  const wanted = conditionalDepth(c, branch) * DIRECTIVE_STEP;
  if (found === wanted || (found === 0 && mustTouchHash(c, directive))) return found;
  // Parrot does not indent `#ifdef __cplusplus` and the like, even within another `#if`.
  const mayStayLeft =
    conditional && isExempt(conditional) && !(isExtended && testsMore(conditional));
  return found < wanted && mayStayLeft ? found : wanted;
}

/** Whether a test is like `#if A && defined(__cplusplus)`, and so part of the logic around it. */
const testsMore = ({ branches }: Conditional): boolean =>
  branches[0]?.directive.tokens.some(({ text }) => text === '&&' || text === '||') === true;

/** In a lex file, a line at the margin is a pattern. In a template, it may be a command. */
function mayReachMargin(c: CFile, hash: Token): boolean {
  return c.hasTree && c.startsLine(hash);
}

function mustTouchHash(c: CFile, { name, start }: Directive): boolean {
  const closesBranch = name === 'else' || name === 'endif';
  return closesBranch && c.type.kind === 'ops' && !!spanAt(rigidRegions(c).opBodies, start);
}
