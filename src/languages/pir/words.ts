import { Vocabulary } from '../../source/vocabulary.js';
import type { TokenKind } from './token.js';

const KEYWORDS = new Set(['goto', 'if', 'int', 'null', 'num', 'pmc', 'string', 'unless']);

/** Names, registers and directives. */
export const WORDS = new Vocabulary(kindOf);

function kindOf(text: string): TokenKind {
  if (text[0] === '$') return /^\$[INSP]\d+$/.test(text) ? 'register' : 'dollar-name';
  if (text.length > 6) return 'word';
  if (KEYWORDS.has(text)) return 'keyword';
  return text.length <= 3 && /^[INSP]\d\d?$/.test(text) ? 'pasm-register' : 'word';
}
