import { spanAt } from '../../source/span.js';
import type { Document } from '../document.js';

/** What NQP, PCT and PGE write for a sub: an id with the time in it, a numbered block, a rule's name. */
const COMPILED_SUB =
  /^[ \t]*\.sub\b.*:subid\(["'](?:cuid_\d|\d+_\d+\.\d)|^\.sub "_block\d+"|^## <[\w:]+>\n\.namespace\b/gm;
const SUB = /^[ \t]*\.sub\b/gm;

/** Names the file that was compiled. A compiler writes it at the margin. */
const ANNOTATION =
  /^(?:\.annotate ['"]file['"], *['"].*\.(?!(?:pir|pasm|t)['"])\w+|[ \t]+\.annotate ['"]file['"], *['"].*\.nqp)['"]/m;
const SIGN_OF_AUTHOR = /^=[a-z]|\bcopyright\b/im;

/** Whether a compiler wrote a PIR file. One pasted sub, or a sample in a heredoc, does not count. */
export function isCompilerOutput(document: Document): boolean {
  const { text } = document.source;
  if (document.type.kind !== 'pir' || document.type.isTemplate) return false;
  const isCode = ({ index }: { index: number }): boolean =>
    !spanAt(document.pir.pod, index) && !spanAt(document.pir.heredocs, index);
  const count = (pattern: RegExp): number => [...text.matchAll(pattern)].filter(isCode).length;

  const annotation = text.includes('.annotate') && !text.startsWith('#!') && ANNOTATION.exec(text);
  if (annotation && !SIGN_OF_AUTHOR.test(text.slice(0, annotation.index)) && isCode(annotation))
    return true;
  const compiled = /:subid\(|"_block|## </.test(text) ? count(COMPILED_SUB) : 0;
  return compiled > 0 && compiled * 2 > count(SUB);
}
