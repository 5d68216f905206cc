import { defineRule } from '../../engine/rule.js';

export const unparsedCode = defineRule({
  id: 'unparsed-code',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Keep C readable to the parser',
    reason:
      'Rules that need the syntax tree skip code that does not parse; token and line rules go on. ' +
      'The cause is a syntax error, or a macro whose definitions are missing or disagree: ' +
      'name such a macro under `macros` in `.parrotlintrc`. Text under `#if 0` is not parsed.',
    section: "parrot-lint's own",
    examples: [{ bad: 'int width, height depth;\n', good: 'int width, height, depth;\n' }],
  },
  create: ({ c, report }) => ({
    file() {
      let reportedEnd = -1;
      const outerFirst = c.tree.handWritten.unparsed.toSorted(
        (a, b) => a.node.start - b.node.start || b.node.end - a.node.end,
      );
      for (const { node, token } of outerFirst) {
        // Each choice of `#if` branches may fail in its own way.
        if (node.end <= reportedEnd) continue;
        reportedEnd = node.end;
        const { first, last } = node;
        const lines =
          first.line === last.line ? 'this line' : `lines ${first.line} to ${last.line}`;
        const isCut = c.tokensIn(node).some(({ branch }) => branch !== first.branch);
        const advice = isCut
          ? 'Keep whole statements in each `#if` branch, or fix the syntax here'
          : 'Fix the syntax here, or name its macro in `.parrotlintrc`';
        report({ at: token, message: `${advice}; tree rules skipped ${lines}` });
      }
    },
  }),
});
