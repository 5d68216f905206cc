import type { CFile } from './c-file.js';

/** A file named as C that would not take a C comment: Perl that prints C, or Lisp in a `.l`. */
export function isNotC({ type, source }: Pick<CFile, 'type' | 'source'>): boolean {
  if (type.language !== 'c') return false;
  if (type.kind === 'lex') return !/^%[%{]/m.test(source.text);
  return type.isTemplate && /^print (?:\S+ )?<</m.test(source.text);
}
