// The heading of an op: `inline op add(out INT, in INT) :base_core`.

import type { FileType } from '../../../source/file-type.js';
import type { Token } from '../token.js';

const HEADING = /^(?:inline[ \t]+)?op[ \t]+(\w+)/gm;

/** Whether a token is the name in an op's heading. It may be a keyword, as in `op if(...)`. */
export function isOpName({ kind }: FileType, token: Token | undefined): boolean {
  return kind === 'ops' && token !== undefined && followsOpKeyword(token);
}

/** The same, where the file is known to hold ops. */
export function followsOpKeyword({ kind, previous, next }: Token): boolean {
  return previous?.text === 'op' && kind !== 'punct' && next?.text === '(';
}

/** The ops that a text defines, without the cost of its tokens. */
export function opNamesIn(text: string): string[] {
  return Array.from(text.matchAll(HEADING), ([, name = '']) => name);
}

export function withoutOpKeywords(heading: string): string {
  return heading.replace(HEADING, '$1');
}
