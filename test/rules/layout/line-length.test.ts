import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, ops, pir, stays } from './snippets.js';

const wraps = (code, output?, max = 40) => ({
  ...fixes(code, output, output ? { fix: 'safe' } : { rule: 'line-length' }),
  options: { max },
});
const splits = (code, output) => ({ ...wraps(code, output), findings: [{ fix: 'unsafe' }] });
const inPod = (...texts) => lines('/*', '', '=pod', '', ...texts, '', '=cut', '', '*/');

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
    wraps(
      body(
        '    state->current.entries.add(first, second, third, fourth,',
        '                               last);',
      ),
      body(
        '    state->current.entries.add(first,',
        '            second, third, fourth,',
        '            last);',
      ),
      44,
    ),
    wraps(
      body(
        '    state->total = add(a,',
        '                       first_part, second_part,',
        '                       last);',
      ),
      body(
        '    state->total = add(a,',
        '            first_part, second_part,',
        '            last);',
      ),
    ),
    wraps(
      body(
        '    if (kind == FIRST_KIND || kind == SECOND_KIND || kind == THIRD_KIND)',
        '        a();',
      ),
      body(
        '    if (kind == FIRST_KIND',
        '        || kind == SECOND_KIND',
        '        || kind == THIRD_KIND)',
        '        a();',
      ),
    ),
    wraps(
      body('    if (is_ready(machine) && is_oiled(machine)) go();'),
      body('    if (is_ready(machine)', '        && is_oiled(machine))', '        go();'),
    ),
    wraps(
      body('    put(table, is_known ? known_value(a) : other_value(b));'),
      body(
        '    put(table,',
        '        is_known ? known_value(a)',
        '                 : other_value(b));',
      ),
    ),
    wraps(
      body('    store_in_the_table(the_table, first_operand * 2 + second_operand_value, z);'),
      body(
        '    store_in_the_table(the_table,',
        '        first_operand * 2',
        '            + second_operand_value, z);',
      ),
    ),
    wraps(
      body('    if (a) total = combine(first_part, second_part);'),
      body(
        '    if (a)',
        '        total = combine(first_part,',
        '                        second_part);',
      ),
    ),
    wraps(
      body(
        '    if (is_ready(machine) && is_oiled(a) &&',
        '#if B',
        '        b &&',
        '#endif',
        '        c)',
        '        go();',
      ),
      body(
        '    if (is_ready(machine) &&',
        '        is_oiled(a) &&',
        '#if B',
        '        b &&',
        '#endif',
        '        c)',
        '        go();',
      ),
    ),
    wraps(lines('int', 'a_function_with_a_long_name(PARROT_INTERP)', '{', '}')),
    ...['/* FALLTHROUGH */', '/* falls thru */', '/* NOTREACHED */'].map((marker) =>
      wraps(
        body(
          '    switch (a) {',
          `      case 1: count = first(a); ${marker}`,
          '      case 2: b();',
          '    }',
        ),
        body(
          '    switch (a) {',
          '      case 1: count = first(a);',
          `        ${marker}`,
          '      case 2: b();',
          '    }',
        ),
      ),
    ),
    splits(
      body('    puts("one two three four five six seven eight");'),
      body('    puts("one two three four five six "', '         "seven eight");'),
    ),
    splits(
      body('    report_failure(interp, L"one two three four\\n five six seven eight", a);'),
      body(
        '    report_failure(interp,',
        '        L"one two three four\\n"',
        '        L" five six seven eight", a);',
      ),
    ),
    splits(
      `char *s = "${'\\x41'.repeat(10)}";\n`,
      `char *s =\n    "${'\\x41'.repeat(8)}"\n    "${'\\x41'.repeat(2)}";\n`,
    ),
    splits(
      '#define A "one two three four five six seven eight"\n',
      '#define A \\\n    "one two three four five six " \\\n    "seven eight"\n',
    ),
    wraps('#include "one/two/three/four/five/six/seven.h"\n'),
    wraps(body('    a = STRINGIFY("one two three four five six seven");')),
    wraps(ops(lines('op a() {', '    puts("one two three four five six seven eight");', '}'))),
    wraps(
      inPod('one two three four five six seven eight nine', 'ten.', '', 'Next.'),
      inPod('one two three four five six seven eight', 'nine ten.', '', 'Next.'),
    ),
    wraps(
      inPod('one two three four five six C<seven eight> and a b c d e f g h i jj = k'),
      inPod('one two three four five six', 'C<seven eight> and a b c d e f g h i', 'jj = k'),
    ),
    wraps(
      { path: 'a.pod', code: '=pod\n\none two three four five six seven eight nine\n' },
      '=pod\n\none two three four five six seven eight\nnine\n',
    ),
    wraps(
      pir('=pod\n\none two three four five six seven eight nine\n\n=cut\n'),
      '=pod\n\none two three four five six seven eight\nnine\n\n=cut\n',
    ),
    wraps(inPod('  verbatim', 'one two three four five six seven eight nine')),
    wraps(
      inPod('=begin text', '', 'one two three four five six seven eight nine', '', '=end text'),
    ),
    wraps('/*\n\n=item one two three four five six seven eight\n\n=cut\n\n*/\n'),
    wraps('int a; /* parrot-lint-disable-line indent */\n'),
    wraps(ops('# one two three four five six seven eight nine\n')),
  ],
});

const NAME = 'f'.repeat(60);
testRule('line-length', {
  invalid: [
    fixes(
      `/*\n\n=item C<int ${NAME}(int a, const char *second, const char *third)>\n\n=cut\n\n*/\n`,
      `/*\n\n=item C<int ${NAME}(int a,\nconst char *second, const char *third)>\n\n=cut\n\n*/\n`,
      { line: 3 },
    ),
    ...[
      ['', ',\nint colour'],
      ['/* HEADERIZER HFILE: none */\n', ', int\ncolour'],
    ].map(([end, last]) => {
      const item = (rest) =>
        `/*\n\n=item C<int ${'f'.repeat(40)}(int width, int height${rest}, int depth, int weight)>\n\n=cut\n\n*/\n${end}`;
      return fixes(item(', int colour'), item(last), { line: 3 });
    }),
  ],
});
