import { defineRule } from '../../engine/rule.js';
import { LANGUAGES } from '../../source/file-type.js';

export const fileEncoding = defineRule({
  id: 'file-encoding',
  group: 'files',
  level: 'should',
  languages: LANGUAGES,
  wholeFile: true,
  fixes: ['unsafe'],
  docs: {
    summary: 'Save files without a byte-order mark, and not as UTF-16',
    reason:
      "Parrot's build tools read bytes, and a mark hides a `#!` line. In PIR this is a `must`, " +
      'because the compiler refuses such a file. The file is still checked in full. The fix ' +
      'saves it as plain UTF-8, which can change how a compiler reads text beyond ASCII.',
    section: 'pdd07, Portability',
    examples: [{ bad: '\ufeffint depth;\n', good: 'int depth;\n' }],
  },
  create: ({ source, type, report }) => ({
    file() {
      const { charset, byteOrderMark } = source.encoding;
      const isWide = charset === 'utf16le' || charset === 'utf16be';
      if (!isWide && !byteOrderMark) return;
      const encoding = { charset: isWide ? 'utf8' : charset, byteOrderMark: false } as const;
      // UTF-8 has no way to write half of a surrogate pair.
      const losesText = isWide && /\p{Surrogate}/u.test(source.text);
      report({
        at: { start: 0, end: 0 },
        message: isWide
          ? 'Save this file as UTF-8, not UTF-16'
          : 'Save this file without a byte-order mark',
        level: type.language === 'pir' ? 'must' : undefined,
        fix: losesText ? undefined : { safety: 'unsafe', edits: [], resave: { encoding } },
      });
    },
  }),
});
