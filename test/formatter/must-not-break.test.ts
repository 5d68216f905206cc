import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { body, lines, member } from '../rules/layout/snippets.js';
import { sandbox } from '../support/cli.js';
import { lint, runFix } from '../support/engine.js';

const PMC = { path: 'src/pmc/box.pmc' };
const OPS = { path: 'src/ops/box.ops' };
const narrow = (setup = {}) => ({ ...setup, options: { max: 40 } });

const formatted = (code, setup = {}) => runFix(code, 'layout', setup).text;

/** The rules themselves hold back: it does not take the engine's refusal. */
function expectNoFix(code, setup = {}) {
  expect(lint(code, 'layout', setup).filter(({ fix }) => fix)).toEqual([]);
}

describe('constants that the build copies for PIR', () => {
  const exported = (...code) => lines('/* &gen_from_enum(a.pasm) */', ...code, '/* &end_gen */');

  test('keep an operator at the end of its line', () => {
    expect(lint(exported('enum a {', '    A = B |', '        C', '};'), 'layout')).toEqual([]);
  });

  test('are not wrapped, and neither is their marker', () => {
    expectNoFix(exported('#define A_LONG_NAME_OF_A_CONSTANT ANOTHER_LONG_NAME'), narrow());
    expectNoFix(lines('/* &gen_from_def(first.pasm second.pm) prefix(A_) */'), narrow());
  });

  test('keep `#define` in one piece', () => {
    expectNoFix(exported('#if A', '#define B 1', '#endif'));
  });

  test('may be indented and spaced, and lose a last comma', () => {
    const { text } = runFix(exported('enum a {', '  A=1,', '};'), [
      'layout',
      'enum-trailing-comma',
    ]);
    expect(text).toBe(exported('enum a {', '    A = 1', '};'));
  });
});

describe('CONST_STRING', () => {
  test('keeps its line whole, however long', () => {
    expectNoFix(
      body('    call(first_argument, CONST_STRING(interp, "a"), last_argument);'),
      narrow(),
    );
  });

  test('keeps the other lines of its statement', () => {
    const code = body(
      '    call(CONST_STRING(interp, "a"),',
      '        second_argument, third_argument, fourth);',
    );
    expect(lint(code, 'layout', narrow())).toMatchObject([{ rule: 'line-length', fix: null }]);
  });

  test('is not joined with a closing parenthesis or given an operator', () => {
    expectNoFix(body('    call(CONST_STRING(interp, "a") +', '        b', '        );'));
  });

  test('may be indented, spaced and uncuddled', () => {
    const code = body('  if (a) {', '  } else if (f(CONST_STRING(interp,"a")))', '      b();');
    expect(formatted(code)).toBe(
      body('    if (a) {', '    }', '    else if (f(CONST_STRING(interp, "a")))', '        b();'),
    );
  });
});

describe('a HEADERIZER block', () => {
  test('has no findings and no edits, while the code around it is fixed', () => {
    const block = lines(
      '/* HEADERIZER BEGIN: static */',
      '  static Cell*',
      '\tf( int a,int b ) ; ',
      '#  define A(x) x+1',
      '/* HEADERIZER END: static */',
    );
    expect(lint(block, 'layout', narrow())).toEqual([]);
    expect(formatted(`  int a;\n${block}  int b;\n`)).toBe(`int a;\n${block}int b;\n`);
  });
});

describe("a function's =item", () => {
  const documented = (item, signature) =>
    lines(
      '/*',
      '',
      `=item C<${item}>`,
      '',
      'Finds it.',
      '',
      '=cut',
      '',
      '*/',
      '',
      signature,
      '{',
      '}',
    );

  test('follows a respaced signature', () => {
    const code = documented('Cell* find(char* name,int n)', 'Cell*\nfind(ARGIN(char* name),int n)');
    expect(formatted(code)).toBe(
      documented('Cell * find(char *name, int n)', 'Cell *\nfind(ARGIN(char *name), int n)'),
    );
  });

  test('follows a name that moves to the margin', () => {
    expect(formatted(documented('Cell *find(void)', 'Cell *find(void)'))).toBe(
      documented('Cell * find(void)', 'Cell *\nfind(void)'),
    );
  });
});

describe('what the PMC and ops compilers read by pattern', () => {
  test.each([
    ['a class heading', 'pmclass Box extends Container provides array auto_attrs {\n}\n'],
    [
      'a signature',
      'pmclass Box {\n    METHOD put(PMC *key, PMC *value, INTVAL flags) {\n    }\n}\n',
    ],
    ['an attribute', 'pmclass Box {\n    ATTR void (*on_change)(PMC *self, INTVAL how);\n}\n'],
    ['a call through SELF', member('        SELF.set_pmc_keyed(first_key, second_value);')],
    ['a call of SUPER', member('        SUPER(first_argument, second_argument, third);')],
    ['RETURN', member('        RETURN(INTVAL first_value, INTVAL second);')],
  ])('is not wrapped: %s', (_, code) => {
    expect(lint(code, 'layout', narrow(PMC))).toMatchObject([{ rule: 'line-length', fix: null }]);
  });

  test.each([
    ['a signature', 'inline op put(invar PMC, in KEY, in INT) :flow {\n}\n'],
    ['a jump', 'op a() {\n    goto OFFSET(first_distance + second_distance);\n}\n'],
    ['a macro', 'op a() {\n#define SUM first_argument + second_argument\n}\n'],
  ])('is not wrapped in an op: %s', (_, code) => {
    expect(lint(code, 'layout', narrow(OPS))).toMatchObject([{ rule: 'line-length', fix: null }]);
  });

  test.each(['INTVAL low, INTVAL low>>32', 'INTVAL -1', 'INTVAL rows*width', 'INTVAL a?b:c'])(
    'puts no space into a value of RETURN(%s)',
    (values) => {
      expect(lint(member(`        RETURN(${values});`), 'layout', PMC)).toEqual([]);
    },
  );

  test('keeps the # comments, POD and preamble markers of an ops file at the margin', () => {
    const head = lines(
      'BEGIN_OPS_PREAMBLE',
      'END_OPS_PREAMBLE',
      '=pod',
      '',
      '  if(a,b)',
      '',
      '=cut',
      '# f( a,b )',
    );
    expect(formatted(`${head}  op a() {\n  # why\n  b();\n  }\n`, OPS)).toBe(
      `${head}op a() {\n  # why\n    b();\n}\n`,
    );
  });
});

describe('text that is not code', () => {
  test('POD in a comment stays in column 0', () => {
    const pod = lines('/*', '', '=item C<void init()>', '', '=cut', '', '*/');
    expect(formatted(`pmclass Box {\n${pod}VTABLE void init() {\n}\n}\n`, PMC)).toBe(
      `pmclass Box {\n${pod}    VTABLE void init() {\n    }\n}\n`,
    );
  });

  test('a wrapped or shifted comment does not grow a POD command', () => {
    expect(
      formatted('/*\none two three four five six seven eight =head1\n*/\n', narrow()),
    ).not.toMatch(/^=/m);
    expect(formatted('  /*\n  =cut\n  */\n  int a;\n')).not.toMatch(/^=/m);
  });

  test('strings and header names are untouched', () => {
    expectNoFix(
      lines(
        '#include <a-b/c*d,e.h>',
        'char *s = "if(a,b)\t} else \\',
        '\tc+d ";',
        "char t = '\t';",
      ),
    );
  });

  test('a PIR heredoc is untouched', () => {
    const heredoc = '\tdata  \n  E\nE\n';
    expect(formatted(`.sub a \n\tsay <<"E"\n${heredoc}.end\n`, { path: 'a.pir' })).toBe(
      `.sub a\n        say <<"E"\n${heredoc}.end\n`,
    );
  });

  test('what a macro makes a string of keeps its spacing', () => {
    expectNoFix('#define NAME(x) #x\nchar *s = NAME(a+b,c * (d ));\n');
  });
});

describe('spaces that matter', () => {
  test('`#define F (x)` and `#define F(x)` stay apart', () => {
    expect(formatted('#define F ( x )\n#define G( x )x\n')).toBe('#define F (x)\n#define G(x)x\n');
  });

  test('`a - -b`, `a / *p` and their kin do not fuse', () => {
    expect(formatted(body('    x = a - - b / * p + + + c - - - d & & e;'))).toBe(
      body('    x = a - -b / *p + + +c - - -d & &e;'),
    );
  });

  test('a backslash followed by spaces stays as it is', () => {
    expectNoFix('#define A 1 \\  \nint b;\n');
  });

  test('a `//` comment that ends in a backslash keeps what it swallows', () => {
    expectNoFix(body('    a(); // one two three four five six seven \\', ' b( 1,2 );'), narrow());
  });

  test('a `//` comment that holds `*/` stays a comment when it is converted and wrapped', () => {
    const { text } = runFix(
      '// one two three four five */ six seven eight\n',
      ['layout', 'no-cpp-comments'],
      { ...narrow(), unsafe: true },
    );
    expect(text).toBe('/* one two three four five * / six seven\n * eight */\n');
  });

  test('a directive between `}` and `else` stays between them', () => {
    const code = (indent) =>
      body('    if (a) {', '    }', '#ifdef B', `${indent}else {`, `${indent}}`, '#endif');
    expect(formatted(code(' '))).toBe(code('    '));
  });
});

describe('the saved form', () => {
  const before = body('  if(a) {', '  } else b(); /* é */');
  const after = body('    if (a) {', '    }', '    else b(); /* é */');

  test.each([
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('keeps %s', (_, save) => {
    expect(runFix(save(before), 'layout').bytes).toEqual(save(after));
  });

  test.skipIf(process.platform === 'win32')('keeps permissions and symbolic links', () => {
    const box = sandbox({ 'real/a.c': before });
    chmodSync(box.path('real/a.c'), 0o750);
    symlinkSync('real/a.c', box.path('link.c'));
    expect(box.run(['--fix', '--select', 'layout', 'link.c']).status).toBe(0);
    expect(box.read('real/a.c')).toBe(after);
    expect(lstatSync(box.path('link.c')).isSymbolicLink()).toBe(true);
    expect(statSync(box.path('real/a.c')).mode & 0o777).toBe(0o750);
  });
});

describe('a token that a backslash cuts in two', () => {
  test.each([
    ['a name', body('    x = de\\', 'pth;')],
    ['a number', body('    x = 1\\', '0;')],
    ['an assignment operator', body('    x -\\', '= 2;')],
    ['an increment', body('    x = a +\\', '+;')],
  ])('stays whole if it is %s', (_, code) => {
    const joined = (text) => text.replaceAll('\\\n', '');
    expect(joined(formatted(code))).toBe(joined(code));
  });

  test('does not hold back the fixes around it', () => {
    const code = (last) => body('    x = de\\', 'pth;', last);
    expect(formatted(code('  y=1;'))).toBe(code('    y = 1;'));
  });

  test('is not taken for two tokens that only touch', () => {
    expect(formatted(body('    f(a,\\', 'b);'))).toBe(body('    f(a,\\', '        b);'));
  });
});

describe('an argument that a macro makes a string of', () => {
  const shown = (code) => lines('#define SHOW(x) puts(#x)') + code;

  test.each([
    ['return-parens', body('    SHOW(return (1););')],
    ['assignment-in-condition', body('    SHOW(if (a = b) c(););')],
    ['vertical-alignment', body('    SHOW({', '        x=1;', '        depth = 2;', '    });')],
  ])('is reported but not changed by %s', (rule, code) => {
    const { text, remaining } = runFix(shown(code), rule);
    expect(text).toBe(shown(code));
    expect(remaining).toMatchObject([{ rule, fix: null }]);
  });

  test('has no findings of spacing or of line breaks', () => {
    expect(lint(shown(body('    SHOW(f(a', '        ));')), 'paren-spacing')).toEqual([]);
    expect(lint(shown(body('    SHOW({a [0];b ?c:(int) d;', '    });')), 'layout')).toEqual([]);
  });

  test('may be indented', () => {
    const code = (indent) => shown(body('    SHOW(a', `${indent}+ b);`));
    expect(formatted(code('    '))).toBe(code('        '));
  });

  test('is followed through macros that are defined from the outside in', () => {
    const macros = lines('#define A(x) B(x)', '#define B(x) C(x)', '#define C(x) SHOW(x)');
    expectNoFix(macros + shown(body('    A(a+b);')));
  });
});

describe('the name of a header', () => {
  test.each([
    lines('#if __has_include(<sys/my-types.h>)', '#endif'),
    lines('#define PLATFORM(name) <platform/name.h>'),
    lines('#define HEADER PICK(<new/io.h>, <old/io.h>)'),
  ])('gets no spaces in %j', (code) => {
    expect(lint(code, 'layout')).toEqual([]);
  });

  test('is not seen in a comparison', () => {
    expect(formatted(lines('#if (A<B/C)', '#endif'))).toBe(lines('#if (A < B / C)', '#endif'));
  });
});

test.each(['Item *item', 'Item item', 'int n'])(
  'a C++ condition that declares `%s` passes',
  (name) => {
    const code = body(
      '#ifdef __cplusplus',
      `    if (${name} = next())`,
      '        run();',
      '#endif',
    );
    expect(lint(code, 'assignment-in-condition')).toEqual([]);
  },
);

test.each([
  ['final-newline', 'print <DATA>;\n__DATA__ \nabc'],
  ['line-endings', 'print <DATA>;\n__END__ # rows\nabc\r\n'],
])('%s leaves the data of Perl alone when text follows its marker', (rule, code) => {
  expect(lint(code, rule, { path: 'tools/rows.pl' })).toMatchObject([{ fix: null }]);
});

test('a `//` comment is not made into a marker for the headerizer', () => {
  expect(lint(lines('// HEADERIZER STOP'), 'no-cpp-comments')).toMatchObject([{ fix: null }]);
});

test('the inside of a raw string stays as it is', () => {
  const code = lines('const char *a = R"x(if(a,b) // )" ', '\t} else {  ', ')x";');
  expect(runFix(code, ['layout', 'no-cpp-comments']).text).toBe(code);
});

test('a comment that a trigraph may continue is not rewritten', () => {
  expect(lint('// a??/\nint b;\n', 'no-cpp-comments')).toMatchObject([{ fix: null }]);
});

test("an enum keeps its last comma among a macro's arguments", () => {
  const found = lint('TWO(enum a { A, })\nenum b { B, };\n', 'enum-trailing-comma');
  expect(found.map(({ fix }) => fix)).toEqual([null, 'safe']);
});
