import { readFileSync } from 'node:fs';

export const fixture = (name) =>
  readFileSync(new URL(`../../fixtures/formatter/${name}`, import.meta.url), 'utf8');

/** A lexer of the tests' own, so that the product's is not its own judge. */
const PIECE =
  /^=[a-z][\s\S]*?^=cut|\/\*[\s\S]*?\*\/|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<=#\s*include )<.*?>|(?:[ \t\n]|\\\n)+|\.?\d(?:[eE][+-]|[\w.])*|[\w$]+|\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|\S/gm;

const isSpace = (piece) => /^(?:\s|\\\n)/.test(piece);
const isCode = (piece) => !isSpace(piece) && !/^(?:\/\*|=[a-z])/.test(piece);

/** The tokens, with the ends of directives and the kinds of macros marked. */
export function tokensOf(text) {
  const tokens = [];
  const pieces = text.match(PIECE) ?? [];
  let inDirective = false;
  pieces.forEach((piece, index) => {
    if (inDirective && isSpace(piece) && /(?<!\\)\n/.test(piece)) {
      tokens.push('\n');
      inDirective = false;
    }
    if (!isCode(piece)) return;
    inDirective ||= piece === '#';
    const takesParameters = tokens.at(-1) === 'define' && pieces[index + 1] === '(';
    tokens.push(takesParameters ? `${piece}(` : piece);
  });
  return tokens;
}

/** Numbers in [0, 1) that depend on the seed alone. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Gives each line of code another indentation, and changes nothing else. */
export function disturbIndentation(text, seed) {
  return disturb(text, seed, { gaps: 0, joins: 0, splits: 0, indents: 0.7 });
}

/** Changes the white space of a program and keeps its meaning. The rates are per gap. */
export function disturb(
  text,
  seed,
  rates = { gaps: 0.25, joins: 0.15, splits: 0.04, indents: 0.5 },
) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const indentation = () => pick(['', '\t', '\t\t ', ' '.repeat(Math.floor(random() * 24))]);
  const pieces = text.match(PIECE) ?? [];
  let result = '';
  let inDirective = false;
  let placeInDirective = 0;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    const gap = isSpace(pieces[index + 1] ?? '') ? pieces[++index] : '';
    const next = pieces[index + 1] ?? '';
    if (piece === '#' && !inDirective) [inDirective, placeInDirective] = [true, 0];
    const isInHead = inDirective && placeInDirective++ < 3;
    const endsLine = /(?<!\\)\n/.test(gap);
    const isFree = isCode(piece) && isCode(next) && next[0] !== '#' && next !== '';
    const mayTouch = (piece + next).match(PIECE).length === 2 && piece + next !== '/*';

    let written = gap;
    if (endsLine && isFree && !inDirective && random() < rates.joins) written = ' ';
    else if (endsLine && isCode(next) && !/^(?:#|END_|$)/.test(next) && random() < rates.indents) {
      written = gap.replace(/[ \t]*$/, indentation());
      if (rates.gaps > 0 && !inDirective && isCode(piece)) written = pick(['', '', ' ']) + written;
    } else if (!gap.includes('\n') && isFree && !isInHead) {
      if (!inDirective && next !== '=' && random() < rates.splits) written = `\n${indentation()}`;
      else if (random() < rates.gaps) written = pick([mayTouch ? '' : ' ', ' ', '   ']);
    }
    if (endsLine) inDirective = false;
    result += piece + written;
  }
  return result;
}
