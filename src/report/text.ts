import type { Diagnostic } from '../engine/diagnostic.js';
import type { Level } from '../engine/level.js';

/** Control characters, and marks that reorder text on screen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Replaces each control character by one visible character, so columns stay the same. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/** JSON in which the characters that `printable` would replace are escaped. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The words that compilers use, and that editors look for. */
export const SEVERITY: Readonly<Record<Level, string>> = {
  must: 'error',
  should: 'warning',
  may: 'note',
};

/** A finding on one line, as gcc writes them. */
export function oneLine(path: string, diagnostic: Diagnostic, column = diagnostic.column): string {
  const { line, level, message, rule } = diagnostic;
  return `${path}:${line}:${column}: ${SEVERITY[level]}: ${message} [${rule}]`;
}
