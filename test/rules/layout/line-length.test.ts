import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, ops, pir, stays } from './snippets.js';

const wraps = (code, output?) => ({
  ...fixes(code, output, { rule: 'line-length' }),
  options: { max: 40 },
});

testRule('line-length', {
  valid: [
    `/* ${'x'.repeat(94)} */\n`,
    `/* ${'é😀'.repeat(47)} */\n`,
    `/* https://example.org/${'x'.repeat(100)} */\n`,
    body(`    s = CONST_STRING(interp, "${'x'.repeat(100)}");`),
    pir(`.sub a\n    say <<"E"\n${'x'.repeat(120)}\nE\n.end\n`),
    { path: 'a.l', code: `WORD ${'[a-z]'.repeat(30)}\n%%\n` },
  ],
  invalid: [
    stays(`int ${'x'.repeat(97)};\n`, {
      column: 101,
      endColumn: 103,
      message: 'Shorten this line from 102 columns to 100',
    }),
    stays(`${'\t'.repeat(12)}value\n`, 'e'),
    stays({ path: 'a.pod', code: `${'word '.repeat(21)}\n` }, { level: 'must' }),
    stays(pir(`# ${'x'.repeat(100)}\n`), { level: 'should' }),
    wraps(
      body('    total = combine(first_part, second_part, third);'),
      body('    total = combine(first_part,', '                    second_part, third);'),
    ),
    wraps(
      body('    if (width * height > limit || depth + 1 > most)', '        a();'),
      body('    if (width * height > limit', '        || depth + 1 > most)', '        a();'),
    ),
    wraps(
      body('    if (is_ready(machine)) start_machine(machine);'),
      body('    if (is_ready(machine))', '        start_machine(machine);'),
    ),
    wraps(
      body('    for (index = first; index < last; index++)', '        a();'),
      body('    for (index = first; index < last;', '         index++)', '        a();'),
    ),
    wraps(
      body('    const Machine * const machine = the_machine;'),
      body('    const Machine * const machine =', '            the_machine;'),
    ),
    wraps(
      lines('int table[] = {', '    10000, 20000, 30000, 40000, 50000, 60000', '};'),
      lines('int table[] = {', '    10000, 20000, 30000, 40000, 50000,', '    60000', '};'),
    ),
    wraps(
      '#define AREA(w, h) multiply_safely((w), (h))\n',
      '#define AREA(w, h) \\\n    multiply_safely((w), (h))\n',
    ),
    wraps(
      lines('#define A \\', '    first_call(argument); second_call(argument); \\', '    b()'),
      lines(
        '#define A \\',
        '    first_call(argument); \\',
        '    second_call(argument); \\',
        '    b()',
      ),
    ),
    wraps(`#define A 1${' '.repeat(40)}\\\n    + 2\n`, `#define A 1${' '.repeat(28)}\\\n    + 2\n`),
    wraps(
      '/* one two three four five six seven eight nine */\n',
      '/* one two three four five six seven\n * eight nine */\n',
    ),
    wraps(
      lines('/*', ' * one two three four five six seven eight', ' * nine ten.', ' */'),
      lines('/*', ' * one two three four five six seven', ' * eight nine ten.', ' */'),
    ),
    wraps(
      body('    count = 0; /* nothing has been seen yet */'),
      body('    /* nothing has been seen yet */', '    count = 0;'),
    ),
    wraps(
      body('    report_failure(a,', '                   "something went wrong");'),
      body('    report_failure(a,', '            "something went wrong");'),
    ),
    wraps(body('    puts("one two three four five six seven eight");')),
    wraps('/*\n\n=item one two three four five six seven eight\n\n=cut\n\n*/\n'),
    wraps('int a; /* parrot-lint-disable-line indent */\n'),
    wraps(ops('# one two three four five six seven eight nine\n')),
  ],
});
