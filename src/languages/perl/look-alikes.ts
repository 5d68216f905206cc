import { spanAt } from '../../source/span.js';
import type { Document } from '../document.js';
import { perlRegions } from './regions.js';

const PERL_5 = /^(?:use (?:strict|warnings)\b|package [\w:]+;)/m;
const PERL_6 =
  /^(?:#!.*(?:nqp|perl6)|#.*\bft=perl6|use v6|=begin pod|INIT \{|(?:(?:my|our|multi|proto) )*(?:class|module|grammar|role|knowhow|method|augment|token|rule) +[A-Za-z_]|(?:(?:my|our|multi|proto) )+sub |(?:sub [\w-]+ ?\(\*?[$@%][a-z]))| := /gm;

/** Perl 6 and NQP share Perl's suffixes, but neither its coda nor its POD. */
export function isPerl6({ path, type, source }: Document): boolean {
  if (type.language !== 'perl' || PERL_5.test(source.text)) return false;
  // A Perl 5 module must end in a true value.
  if (path.endsWith('.pm') && !/^[ \t]*(?:1;|package )/m.test(source.text)) return true;
  for (const { index } of source.text.matchAll(PERL_6)) {
    if (spanAt(perlRegions(source), index)?.kind !== 'heredoc') return true;
  }
  return false;
}
