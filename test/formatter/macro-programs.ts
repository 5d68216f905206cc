import { seeded } from '../support/seeded.js';

const HEADERS = ['base.h', 'lists.h', 'top.h'];
const WORDS = ['a', 'b', 'utf', 'run', '8', '42'];
const OPERATORS = ['-', '+', '/', '*', '==', '<<', '&&'];

/**
 * A small project whose macros stringify, paste and declare through one another. They are spread
 * over three headers and `main.c`, spaced at random, and some differ with `-DOTHER`.
 */
export function macroProgram(seed) {
  const { below, pick } = seeded(seed);
  const files = Object.fromEntries([...HEADERS, 'main.c'].map((path) => [path, []]));
  const space = () => pick(['', '', ' ', '  ']);
  const spaced = (...parts) => parts.reduce((text, part) => text + space() + part);
  const call = (name, ...values) =>
    spaced(name, '(', ...values.flatMap((value) => [value, ',']).slice(0, -1), ')');
  const define = (head, ...bodies) => {
    const lines = bodies.map((body) => `#define ${head} ${body}`);
    const text = lines.length > 1 ? `#ifdef OTHER\n${lines.join('\n#else\n')}\n#endif` : lines[0];
    files[pick(Object.keys(files))].push(text);
  };

  const unary = ['STR', 'SAME'];
  const constants = [];
  const lists = [];
  define('STR(x)', '#x');
  define('SAME(x)', spaced('(', 'x', ')'));
  define('ALL(...)', '#__VA_ARGS__');
  define('CAT(x, y)', spaced('x', '##', 'y'));
  define('APPLY(f, x)', call('f', 'x'));

  const operand = (depth, own) => {
    const kind = below(depth > 1 ? 3 : 6);
    if (kind === 0 && own) return own;
    if (kind === 1 && constants.length > 0) return pick(constants);
    if (kind === 3) return call(pick([...unary, 'plain']), value(depth + 1, own));
    if (kind === 4) return call('plain', value(depth + 1, own), value(depth + 1, own));
    return pick(WORDS);
  };
  const value = (depth = 0, own?) =>
    below(4) === 0
      ? operand(depth, own)
      : spaced(operand(depth, own), pick(OPERATORS), operand(depth, own));
  const unaryBody = () =>
    pick([
      () => call(pick(unary), 'x'),
      () => call(pick(unary), value(1, 'x')),
      () => call('APPLY', pick(unary), 'x'),
      () => call('ALL', 'x', value(1)),
      () => call('plain', '#x', value(1, 'x')),
      () => value(1, 'x'),
    ])();
  const maybeTwo = (make) => (below(5) === 0 ? [make(), make()] : [make()]);

  for (let n = 0; n < 12; n++) {
    const kind = below(6);
    if (kind < 2) {
      define(`VALUE_${n}`, ...maybeTwo(() => value(1)));
      constants.push(`VALUE_${n}`);
    } else if (kind < 4) {
      define(`SHOW_${n}(x)`, ...maybeTwo(unaryBody));
      unary.push(`SHOW_${n}`);
    } else if (kind === 4) {
      define(`ALIAS_${n}`, ...maybeTwo(() => pick(unary)));
      unary.push(`ALIAS_${n}`);
    } else {
      define(`LIST_${n}(X)`, `${call('X', value(1))} \\\n ${call('X', value(1))}`);
      lists.push(`LIST_${n}`);
    }
  }
  define('DECLARE(type, name, x)', spaced('type name##_text', '=', call(pick(unary), 'x')));

  const use = (n) => {
    const name = pick(unary);
    const [, family, number] = /^(\w+_)(\d+)$/.exec(name) ?? [];
    return pick([
      () => `x${n}${space()}=${space()}${call(name, value())};`,
      () => `x${n} = ${call(family ? call('CAT', family, number) : name, value())};`,
      () => `x${n} = ${call('APPLY', name, value())};`,
      () => `x${n} = ${call('ALL', value(), value())};`,
      () => `${call('DECLARE', 'char', `x${n}`, value())};`,
      () => `x${n} = ${lists.length > 0 ? call(pick(lists), name) : value()};`,
    ])();
  };
  const body = (name) => `void ${name}(void)\n{\n${[0, 1, 2, 3, 4, 5].map(use).join('\n')}\n}\n`;
  const includes = HEADERS.map((path) => `#include "${path}"`);
  files['main.c'].push(...includes, '#include "inline.h"', body('run'));
  files['top.h'].unshift('#include "base.h"');
  const texts = Object.entries(files).map(([path, lines]) => [path, `${lines.join('\n')}\n`]);
  // It includes nothing, and counts on what `main.c` included before it.
  return Object.fromEntries([...texts, ['inline.h', body('help')]]);
}
