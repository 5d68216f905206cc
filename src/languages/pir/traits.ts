import { spanAt } from '../../source/span.js';
import { scanPod } from '../pod/scanner.js';
import type { LanguageTraits, Readers } from '../traits.js';
import { podSpansOf } from './lexer.js';

export const PIR_TRAITS: LanguageTraits = {
  commentSyntax: 'hash',
  seesAllStrings: true,
  comments: ({ pir }) => pir.comments,
  pod: ({ source }) =>
    podSpansOf(source.text).flatMap((span) => scanPod(source.slice(span), span.start)),
  allowsCommentAbove: isCode,
  allowsCommentAfter: isCode,
  isData: ({ pir }, offset) => spanAt(pir.heredocs, offset) !== undefined,

  mayTrim({ pir, source }, offset) {
    const line = pir.lines[source.lineAt(offset) - 1];
    if (line?.kind !== 'code') return line?.kind === 'pod';
    const hasOpenString = /["']/.test(
      source.slice(line).replace(/"(?:\\.|[^"\\])*"|'[^']*'|(["']).*/g, '$1'),
    );
    return line.comment !== undefined || !hasOpenString;
  },

  mayEndsBeData: ({ pir }, lines) => lines.some((line) => pir.lines[line - 1]?.kind === 'heredoc'),
};

function isCode({ pir, source }: Readers, line: number): boolean {
  const start = source.lineStart(line);
  return !spanAt(pir.pod, start) && !spanAt(pir.heredocs, start);
}
