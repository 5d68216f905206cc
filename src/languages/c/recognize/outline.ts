/**
 * The file's own `HEADERIZER` block, a comment at the margin, and the lines of a body between
 * braces at the margin.
 */
const BULK =
  /^\/\* HEADERIZER BEGIN: static [\s\S]*?^\/\* HEADERIZER END.*|^(\/\*[\s\S]*?\*\/\n*)|^(\{\n)(?:(?:[ \t#].*|\w+:.*)?\n)*(\})/gm;

/** C without function bodies and the comments between them. Most edits do not change it. */
export function outlineOf(text: string): string {
  return text.replace(BULK, (_, comment = '', open = '', close = '') =>
    comment.endsWith('\n') && !comment.includes('HEADERIZER') ? '' : comment + open + close,
  );
}
