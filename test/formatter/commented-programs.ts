// Badly laid out programs with comments of every kind, and a judge that uses none of our code.
// Every word and every name is unique, so the judge can find each one again by searching.

import { seeded } from '../support/seeded.js';

const LINE_MARKERS = ['NOLINT', 'LCOV_EXCL_LINE', 'NOSONAR', 'codespell:ignore'];

/** The program, and what must hold for it after any safe fix. */
export function commentedProgram(seed) {
  const { below, pick } = seeded(seed);
  const promises = { sentences: [], wholeLines: [], markedLines: [], notes: [], frozen: [] };
  let count = 0;
  const unique = (stem) =>
    `${stem}${(count++).toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[d])}`;
  const words = (most) => Array.from({ length: 1 + below(most) }, () => unique('w')).join(' ');
  const indent = () => pick(['', '  ', '    ', '\t', '          ']);
  const whole = (line) => {
    promises.wholeLines.push(line.trim());
    return line;
  };

  const PARAGRAPHS = [
    () => [words(24), words(24)],
    () => [`- ${words(24)}`, `  ${words(8)}`, `2. ${words(24)}`],
    () => [words(24), whole(`${pick(['TODO:', '@param', '\\return', 'SPDX-Id:'])} ${words(20)}`)],
    () => [whole(`${unique('w')}     ${words(20)}`), whole(`| ${words(9)} | ${words(9)} |`)],
    () => ['@code', whole(words(24)), whole(words(24)), '@endcode', words(24)],
    () => [`${words(3)}:`, whole(`    ${words(24)}`), ''],
    () => [whole(`+-----+ ${words(20)} +-----+`)],
    () => [whole(`${unique('w')}(${words(20).replaceAll(' ', ', ')});`)],
  ];
  const comment = () => {
    const lines = [...pick(PARAGRAPHS)(), ...pick(PARAGRAPHS)()];
    promises.sentences.push(lines.join(' '));
    const margin = indent();
    const slashes = pick(['', '', '//', '///']);
    if (slashes) return lines.map((line) => `${margin}${slashes} ${line}`.trimEnd()).join('\n');
    const body = lines.map((line) => `${margin} * ${line}`.trimEnd()).join('\n');
    return `${margin}${pick(['/*', '/**'])}\n${body}\n${margin} */`;
  };
  const oneLine = (mark, text) => {
    promises.sentences.push(text);
    return below(2) ? `/*${mark} ${text} */` : `//${mark.replace('*', '/')} ${text}`;
  };
  const member = () => {
    const name = unique('m');
    const text = words(20);
    promises.notes.push({ name, word: text.split(' ')[0] });
    const other = pick(['', `int ${unique('m')}; `]);
    const type = pick(['int ', 'char* ', 'unsigned long      ']);
    return `${indent()}${other}${type}${name}; ${oneLine(pick(['*<', '!<']), text)}`;
  };
  const code = () =>
    pick([
      () => `${unique('v')}=1; ${unique('v')}++;`,
      () => `${unique('f')}(${words(20).replaceAll('w', 'v').replaceAll(' ', ',')});`,
      () => `if(${unique('v')}) { ${unique('f')}(); } else { ${unique('f')}(); }`,
    ])();
  const marked = (line, write) => {
    const id = unique('id');
    promises.markedLines.push({ id, code: line, isBelow: write === 'above' });
    if (write === 'above')
      return `${indent()}${oneLine('', `NOLINTNEXTLINE ${id}`)}\n${indent()}${line}`;
    return `${indent()}${line} ${oneLine('', `${pick(LINE_MARKERS)} ${id}`)}`;
  };
  const STATEMENTS = [
    () => `${comment()}\n${indent()}${code()}`,
    () => `${indent()}${code()} ${oneLine('', words(20))}`,
    () => marked(code(), pick(['above', 'beside'])),
    () => `${marked(`${unique('v')} = ${unique('v')} +`, 'beside')}\n${indent()}${unique('v')};`,
    () => `${indent()}${unique('f')}(${unique('v')}\n${marked(`, ${unique('v')});`, 'beside')}`,
    () => {
      const text = `\n${indent()}${code()}   /* ${words(3)} */\n`;
      const [off, on] = pick([
        ['clang-format off', 'clang-format on'],
        ['*INDENT-OFF*', '*INDENT-ON*'],
        ['parrot-lint-disable layout', 'parrot-lint-enable layout'],
      ]);
      promises.frozen.push(text);
      return `    /* ${off} */${text}    /* ${on} */`;
    },
  ];
  const several = (make) => Array.from({ length: 3 + below(5) }, make).join('\n');
  const text =
    `${comment()}\nstruct s {\n${several(member)}\n};\n\n` +
    `${comment()}\nvoid f(void) {\n${several(() => pick(STATEMENTS)())}\n}\n`;
  return { text, promises };
}

const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const squeezed = (text) => text.replace(/\s/g, '');
const withoutFrame = (line) =>
  line
    .replace(/\*\/$/, '')
    .replace(/^\s*(?:\/\*[*!]?<?|\/\/[/!]?<?|\*)/, '')
    .trim();

/** A description of each promise that the text breaks. */
export function brokenPromises(text, { sentences, wholeLines, markedLines, notes, frozen }) {
  const commentLines = text.match(COMMENT).flatMap((one) => one.split('\n').map(withoutFrame));
  const allWords = ` ${commentLines.join(' ')} `.replace(/\s+/g, ' ');
  const codeOnly = text.replace(COMMENT, (one) => one.replace(/[^\n]/g, ' '));
  const offsetOf = (word) => text.search(new RegExp(`\\b${word}\\b`));
  const coversItsCode = ({ id, code, isBelow }) => {
    const line = text.slice(0, offsetOf(id)).split('\n').length - 1 + Number(isBelow);
    return squeezed(codeOnly.split('\n')[line]) === squeezed(code);
  };
  const followsItsMember = ({ name, word }) =>
    codeOnly.slice(0, offsetOf(word)).trimEnd().endsWith(`${name};`);
  return [
    ...sentences.filter((one) => !allWords.includes(` ${one} `.replace(/\s+/g, ' '))),
    ...wholeLines.filter((line) => !commentLines.includes(line)),
    ...markedLines.filter((one) => !coversItsCode(one)).map(({ id }) => `the marker ${id}`),
    ...notes.filter((one) => !followsItsMember(one)).map(({ name }) => `the note on ${name}`),
    ...frozen.filter((one) => !text.includes(one)),
  ];
}
