import type { TokenKind } from './token.js';

export interface Word {
  readonly text: string;
  /** What it is where nothing around it says otherwise. */
  readonly kind: TokenKind;
}

const KEYWORDS = new Set(['goto', 'if', 'int', 'null', 'num', 'pmc', 'string', 'unless']);
const SLOTS = 4096;
/** A longer slice would be a view that keeps its whole file in memory. */
const LONGEST_KEPT = 12;

/** The last word seen with each hash. Code repeats few words, and this spares making them anew. */
const recent = new Array<Word>(SLOTS).fill({ text: '', kind: 'word' });

/** The name, register or directive that a text holds between two offsets. */
export function wordAt(text: string, start: number, end: number): Word {
  const length = end - start;
  if (length > LONGEST_KEPT) return wordOf(text.slice(start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & 0xfffff;
  const slot = hash % SLOTS;
  const known = recent[slot] as Word;
  if (known.text.length === length) {
    let same = 0;
    while (same < length && known.text.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same === length) return known;
  }
  const word = wordOf(text.slice(start, end));
  recent[slot] = word;
  return word;
}

function wordOf(text: string): Word {
  return { text, kind: kindOf(text) };
}

function kindOf(text: string): TokenKind {
  if (text[0] === '$') return /^\$[INSP]\d+$/.test(text) ? 'register' : 'dollar-name';
  if (text.length > 6) return 'word';
  if (KEYWORDS.has(text)) return 'keyword';
  return text.length <= 3 && /^[INSP]\d\d?$/.test(text) ? 'pasm-register' : 'word';
}
