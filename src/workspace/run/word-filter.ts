import { isPlainWord } from '../../languages/c/recognize/code-text.js';
import { isNamePart } from '../../languages/c/words.js';

const PRIME = 0x01000193;

/** A Bloom filter of a text's words: a small part of its size, and wrong only by saying yes. */
export class WordFilter {
  readonly #bits: Uint8Array;

  constructor(text: string) {
    // A power of two, with about a bit for each character.
    this.#bits = new Uint8Array(2 ** (32 - Math.clz32((text.length >> 4) + 8)));
    addWords(this.#bits, text);
  }

  /** Gives a test for many filters, which hashes the word only once. */
  static testFor(word: string): (filter: WordFilter) => boolean {
    if (!isPlainWord(word)) return () => true;
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), PRIME);
    return (filter) => hasBit(filter.#bits, hash) && hasBit(filter.#bits, rehash(hash));
  }
}

function addWords(bits: Uint8Array, text: string): void {
  let hash = 0;
  let isInWord = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isNamePart(code)) {
      hash = Math.imul(hash ^ code, PRIME);
      isInWord = true;
    } else if (isInWord) {
      addHash(bits, hash);
      hash = 0;
      isInWord = false;
    }
  }
  addHash(bits, hash);
}

function rehash(hash: number): number {
  return Math.imul(hash ^ (hash >> 15), 0x2c1b3c6d) >> 8;
}

function addHash(bits: Uint8Array, hash: number): void {
  setBit(bits, hash);
  setBit(bits, rehash(hash));
}

function setBit(bits: Uint8Array, hash: number): void {
  const byte = (hash >> 3) & (bits.length - 1);
  bits[byte] = (bits[byte] as number) | (1 << (hash & 7));
}

function hasBit(bits: Uint8Array, hash: number): boolean {
  return ((bits[(hash >> 3) & (bits.length - 1)] as number) & (1 << (hash & 7))) !== 0;
}
