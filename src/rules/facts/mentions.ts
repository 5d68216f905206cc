import type { Project } from '../../engine/project.js';
import { detectFileType } from '../../source/file-type.js';
import { closingParenthesis, offsetsOfWord, withoutCommentsOrLiterals } from './code-text.js';
import type { FileContext } from './included-headers.js';
import { homeOf, isWithin } from './paths.js';

/** `value` is any mention without arguments, such as passing the function as a callback. */
export type Mention = 'call' | 'prototype' | 'definition' | 'assertion' | 'value';

/** How the project's other C files mention a function. Walks the tree, so ask it last. */
export function mentionsElsewhere({ document, project }: FileContext, name: string): Set<Mention> {
  const mentions = new Set<Mention>();
  for (const [path, words] of project.fact(wordsByFile, homeOf(project, document.path))) {
    if (path === document.path || !words.mayHold(name)) continue;
    const code = withoutCommentsOrLiterals(project.read(path) ?? '');
    for (const offset of offsetsOfWord(code, name)) mentions.add(mentionAt(code, offset, name));
  }
  return mentions;
}

function mentionAt(code: string, offset: number, name: string): Mention {
  const lead = code.slice(Math.max(0, offset - 200), offset);
  const onLine = lead.slice(lead.lastIndexOf('\n') + 1);
  if (/\bASSERT_ARGS\s*\(\s*$/.test(onLine)) return 'assertion';
  const end = offset + name.length;
  const gap = /^\s*\(/.exec(code.slice(end, end + 80))?.[0];
  if (!gap) return 'value';
  const close = closingParenthesis(code, end + gap.length - 1) ?? end;
  if (/^\s*\{/.test(code.slice(close + 1, close + 80))) return 'definition';
  const isAfterType = /^[\w\s*]*$/.test(onLine) && !/^\s+(?:(?:return|else)\s+)?$/.test(onLine);
  return isAfterType ? 'prototype' : 'call';
}

function wordsByFile(project: Project, home: string): Map<string, WordFilter> {
  const paths = project
    .files()
    .filter((path) => isWithin(home, path) && detectFileType(path, '')?.language === 'c');
  return new Map(paths.map((path) => [path, new WordFilter(project.read(path) ?? '')]));
}

/** A Bloom filter of a text's words: an eighth of its size, and wrong only by saying yes. */
class WordFilter {
  readonly #bits: Uint8Array;

  constructor(text: string) {
    this.#bits = new Uint8Array((text.length >> 3) + 8);
    forEachWordHash(text, (hash) => {
      this.#set(hash);
      this.#set(rehash(hash));
    });
  }

  mayHold(word: string): boolean {
    let isHeld = true;
    forEachWordHash(word, (hash) => {
      isHeld &&= this.#has(hash) && this.#has(rehash(hash));
    });
    return isHeld;
  }

  #set(hash: number): void {
    const byte = (hash >>> 3) % this.#bits.length;
    this.#bits[byte] = (this.#bits[byte] as number) | (1 << (hash & 7));
  }

  #has(hash: number): boolean {
    return ((this.#bits[(hash >>> 3) % this.#bits.length] as number) & (1 << (hash & 7))) !== 0;
  }
}

const rehash = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);

function forEachWordHash(text: string, take: (hash: number) => void): void {
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const letter = code | 32;
    if ((letter >= 97 && letter <= 122) || code === 95 || (code >= 48 && code <= 57)) {
      hash = Math.imul(hash ^ code, 0x01000193);
    } else if (hash !== 0) {
      take(hash);
      hash = 0;
    }
  }
  if (hash !== 0) take(hash);
}
