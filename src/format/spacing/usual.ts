import type { Token } from '../../languages/c/token.js';

const code = (character: string): number => character.charCodeAt(0);
const [OPEN, CLOSE, COMMA, SEMICOLON] = [code('('), code(')'), code(','), code(';')];
const [DOT, MINUS, GREATER] = [code('.'), code('-'), code('>')];
const [EQUALS, OPEN_SQUARE, CLOSE_SQUARE, P] = [code('='), code('['), code(']'), code('P')];

/**
 * A shortcut: whether a gap within a line is right whatever the roles of its tokens, and wants no
 * line break. Most gaps are, and they are told by their characters, which is much the fastest.
 */
export function isUsualGap(text: string, left: Token, right: Token): boolean {
  const last = text.charCodeAt(left.end - 1);
  const first = text.charCodeAt(right.start);
  if (left.end === right.start) {
    if (left.kind === 'name') {
      if (first === OPEN) return right.next?.text !== '*';
      if (first === MINUS) return text.charCodeAt(right.start + 1) === GREATER;
      return first === SEMICOLON || first === OPEN_SQUARE || endsItem(first);
    }
    if (left.kind !== 'punct') return first === SEMICOLON || endsItem(first);
    if (last === CLOSE) return first === SEMICOLON || endsItem(first);
    if (right.kind !== 'name') return last === OPEN;
    return last === OPEN || last === DOT || (last === GREATER && left.text === '->');
  }
  if (right.kind === 'punct') return first === EQUALS && left.kind === 'name';
  if (left.kind === 'punct') return last === COMMA || last === EQUALS;
  return left.kind === 'keyword'
    ? left.text !== 'else' && left.text !== 'do'
    : !mayBeAttribute(text, left);
}

const endsItem = (first: number): boolean =>
  first === CLOSE || first === COMMA || first === CLOSE_SQUARE;

const mayBeAttribute = (text: string, { start }: Token): boolean =>
  text.charCodeAt(start) === P && text.startsWith('PARROT_', start);
