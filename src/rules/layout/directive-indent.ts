import { defineRule, safeFix } from '../../engine/rule.js';
import { conditionalDepth, DIRECTIVE_STEP, isExempt } from '../../format/conditional-depth.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf, spaces } from '../../format/grid.js';
import { spliceOf } from '../../format/lines.js';
import { keepLastColumn } from '../../format/padding.js';
import type { CFile } from '../../languages/c/c-file.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Directive, Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { between, type Edit, replace, spanAt, through } from '../../source/span.js';

const DIRECTIVE = /^(?:if|ifn?def|elif|else|endif|define|undef|include|pragma|error|warning|line)$/;

export const directiveIndent = defineRule({
  id: 'directive-indent',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Put two spaces after `#` for each enclosing `#if`',
    reason:
      'The indentation shows which `#endif` closes which `#if`. A `_GUARD` and a test of ' +
      '`PARROT_IN_CORE` add no level. Any other include guard, and a test of `__cplusplus`, adds ' +
      'one only if the first directive in it is indented. In the body of an op, `#else` and `#endif` ' +
      'pass unindented, because the ops compiler reads them no other way.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: '#ifdef HAS_POLL\n#include <poll.h>\n#endif\n',
        good: '#ifdef HAS_POLL\n#  include <poll.h>\n#endif\n',
      },
    ],
  },
  create({ c, source, report }) {
    return {
      directive(directive) {
        const { conditional, branch, tokens } = directive;
        const [hash, word] = tokens;
        if (!hash || !word || blankEnd(source.text, hash.end) !== word.start) return;
        const grid = gridOf(source);
        const found = grid.columnOf(word) - grid.columnOf(hash) - 1;
        const wanted = conditionalDepth(c, branch) * DIRECTIVE_STEP;
        if (found === wanted || !DIRECTIVE.test(directive.name)) return;
        if (found === 0 && mustTouchHash(c, directive)) return;
        // Parrot leaves a test that adds no level at the margin, however deep it stands.
        if (found < wanted && conditional && isExempt(conditional)) return;
        const gap = wanted === 0 ? 'no space' : `${wanted} spaces`;
        report({
          at: through(hash, word),
          message: `Put ${gap} between \`#\` and \`${word.text}\`, not ${found}`,
          fix: safeFix(
            replace(between(hash, word), spaces(wanted)),
            ...keptAligned(c, word, wanted - found),
          ),
        });
      },
    };
  },
});

function mustTouchHash(c: CFile, { name, start }: Directive): boolean {
  const closesBranch = name === 'else' || name === 'endif';
  return closesBranch && c.type.kind === 'ops' && !!spanAt(rigidRegions(c).opBodies, start);
}

/**
 * Keeps the backslash of a continued directive in its column, and its operands under each other.
 */
function keptAligned(c: CFile, word: Token, shift: number): Edit[] {
  if (spliceOf(c, word.line) === undefined || word.next?.line !== word.line) return [];
  return [...keepLastColumn(c, word.line, shift), ...followerEdits(c, word, () => shift)];
}
