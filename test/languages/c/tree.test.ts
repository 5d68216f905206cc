import { describe, expect, test } from 'vitest';
import { signaturesOf } from '../../../src/languages/c/declarations.js';
import { documentOf } from '../../support/engine.js';

const inBody = (code) => `void f(void)\n{\n${code}\n}\n`;
const inClass = (code) => `pmclass Box extends Scalar\n    provides array {\n${code}\n}\n`;

/** The text of each node of a type, in a file that must parse whole. */
function found(type, code, path, names) {
  const { c, source } = documentOf(code, path, names);
  expect(c.tree.unparsed.map(({ node }) => source.slice(node))).toEqual([]);
  const texts = [];
  c.tree.walk((node) => node.type === type && texts.push(source.slice(node)));
  return texts;
}

describe('declarations', () => {
  test.each([
    [
      'int f(PARROT_INTERP, ARGIN(const PMC *p), SHIM(int n));',
      ['PARROT_INTERP', 'ARGIN(const PMC *p)', 'SHIM(int n)'],
    ],
    [
      'int f(OWN_WRAPPER(char *s), ARGIN(int (*g)(void)));',
      ['OWN_WRAPPER(char *s)', 'ARGIN(int (*g)(void))', 'void'],
    ],
    [
      'int f(ARGMOD(PMC *p))\n    __attribute__nonnull__(1)\n    FUNC_MODIFIES(*p);',
      ['ARGMOD(PMC *p)'],
    ],
    ['int f(int a OWN_UNUSED) OWN_PURE;', ['int a OWN_UNUSED']],
  ])('has the parameters of %j', (code, parameters) => {
    expect(found('parameter_declaration', code)).toEqual(parameters);
  });

  test.each([
    'PARROT_EXPORT\nPARROT_CAN_RETURN_NULL\nPMC *\nf(void)\n{\n}',
    'OWN_API INTVAL OWN_CALL f(void) { }',
    'OWN_TYPE(int) f(void) { }',
    'f() { }',
    'static char *\nf(a, b)\n    int a;\n    INTVAL b;\n{\n}',
    'void (*f(int a))(void) { }',
  ])('finds the function f in %j', (code) => {
    const { items, unparsed } = documentOf(code).c.tree;
    expect(unparsed).toEqual([]);
    expect(
      items.flatMap(signaturesOf).map(({ name, node }) => [name.text, node.start, node.end]),
    ).toEqual([['f', 0, code.length]]);
  });

  test('does not take a pointer to a function for a function', () => {
    expect(documentOf('int (*f)(void);').c.tree.items.flatMap(signaturesOf)).toEqual([]);
  });

  test.each([
    'OWN_EXTERN enum { A = 1 } b;',
    '#ifdef __cplusplus\nextern "C" {\n#endif\nint a;\n#ifdef __cplusplus\n}\n#endif\n',
    'struct a {\n    OWN_HEAD\n    int b : 2;\n} c;',
    'OWN_LIST(a)\nint b;',
  ])('has one declaration in %j', (code) => {
    expect(found('declaration', code)).toHaveLength(1);
  });
});

describe('macros in statements', () => {
  test.each([
    ['macro_statement', 'ASSERT_ARGS(f)\n*p = 1;', ['ASSERT_ARGS(f)']],
    ['macro_statement', 'OWN_ENTER(a, b)\nint c;\nOWN_LEAVE', ['OWN_ENTER(a, b)', 'OWN_LEAVE']],
    ['macro_loop', 'each_item(list, i) { a(); }', ['each_item(list, i) { a(); }']],
    ['macro_block', 'iterate(h, if (a) b(); c());', ['if (a) b(); c()']],
    ['type_argument', 'a = va_arg(b, unsigned int) + alloc(2, PMC *);', ['unsigned int', 'PMC *']],
    [
      'concatenated_string',
      'a("%" OWN_FMT "\\n", OWN_NAME(b) "c");',
      ['"%" OWN_FMT "\\n"', 'OWN_NAME(b) "c"'],
    ],
    ['call_expression', 'a = OWN_CAST(char) b(OWN_CONTEXT_ 1);', ['b(OWN_CONTEXT_ 1)']],
    ['cast_expression', 'a = (INTVAL)-b + (c) - d + (Own)e;', ['(INTVAL)-b', '(Own)e']],
    [
      'declaration',
      'PMC *(*a)(int);\nPARROT_INTERP = b;',
      ['PMC *(*a)(int);', 'PARROT_INTERP = b;'],
    ],
    ['labeled_statement', 'done:', ['done:']],
    ['gnu_asm_expression', '__asm__ volatile ("nop" : : );', ['__asm__ volatile ("nop" : : )']],
    ['case_range', 'switch (a) { case 1 ... 3: goto *b; }', ['1 ... 3']],
  ])('has a %s in %j', (type, code, texts) => {
    expect(found(type, inBody(code))).toEqual(texts);
  });

  test('takes a lower-case macro of the same file without a semicolon', () => {
    expect(found('macro_statement', `#define emit(a) a;\n${inBody('emit(1)\nb = 2;')}`)).toEqual([
      'emit(1)',
    ]);
  });

  test("takes a project's own names", () => {
    const names = { attributes: ['own_api'], typedefs: ['word'] };
    expect(found('cast_expression', 'own_api int a = (word)-1;', 'a.c', names)).toEqual([
      '(word)-1',
    ]);
  });
});

describe('dialects', () => {
  test('a pmclass holds its members', () => {
    const code = inClass(
      'ATTR PMC *item;\nVTABLE void init() :no_wb { SELF.clear(); }\n' +
        'METHOD put(PMC *a :optional, INTVAL b :named("b")) { RETURN(PMC * const a); }\n' +
        'MULTI PMC *add(DEFAULT a, PMC *b) { return SUPER(a, b); }',
    );
    const [box] = documentOf(code, 'a.pmc').c.tree.items;
    expect(found('binary_expression', code, 'a.pmc')).toEqual([]);
    expect(box.children.map(({ first }) => first.text)).toEqual([
      'ATTR',
      'VTABLE',
      'METHOD',
      'MULTI',
    ]);
    expect(
      box.children.flatMap(signaturesOf).map(({ name, role }) => `${role} ${name.text}`),
    ).toEqual(['member init', 'member put', 'member add']);
  });

  test('an op is a function', () => {
    const code =
      'BEGIN_OPS_PREAMBLE\nint a;\nEND_OPS_PREAMBLE\n' +
      'inline op if(in INT, inconst LABEL) :flow {\n b = expr NEXT();\n c($1)\n if ($1) goto OFFSET($2);\n}\n';
    expect(found('goto_statement', code, 'a.ops')).toEqual(['goto OFFSET($2);']);
    const [op] = documentOf(code, 'a.ops').c.tree.items.flatMap(signaturesOf);
    expect([op.name.text, op.role]).toEqual(['if', 'op']);
  });

  test('a grammar has no tree', () => {
    expect(documentOf('%{\nint a;\n%}\n', 'a.y').c.tree.items).toEqual([]);
  });
});

describe('#if branches', () => {
  test('of whole statements are all in the tree', () => {
    const code = inBody('#if A\na();\n#else\nb();\n#endif');
    const { tree } = documentOf(code).c;
    expect([tree.isWhole(tree.items[0]), tree.alternatives]).toEqual([true, []]);
    expect(found('call_expression', code)).toEqual(['a()', 'b()']);
  });

  test('that cut a statement are each read, and each node is visited once', () => {
    const code = inBody('#if A\nif (a()) {\n#elif B\nif (b()) {\n#else\n{\n#endif\nc(); }');
    const { tree } = documentOf(code).c;
    expect(tree.isWhole(tree.items[0])).toBe(false);
    expect(found('call_expression', code)).toEqual(['a()', 'c()', 'b()']);
  });

  test('under #if 0 need not be C', () => {
    expect(found('declaration', "#if 0\nit's { prose\n#else\nint a;\n#endif\n")).toEqual([
      'int a;',
    ]);
  });

  test('report an error in a later branch', () => {
    const { tree } = documentOf('int a =\n#if A\n1\n#else\n2 3\n#endif\n;').c;
    expect(tree.unparsed).toHaveLength(1);
  });
});

test.each([
  ['a = = 1;\nb();', 'a = = 1;'],
  ['if (a b) c();', 'a b'],
  ['a()\nb();', 'a()\nb();'],
  ['one two three;', 'one two three;'],
])('an error in %j costs only %j', (code, lost) => {
  const { c, source } = documentOf(inBody(code));
  expect(c.tree.unparsed.map(({ node }) => source.slice(node))).toEqual([lost]);
  expect(c.tree.items.map(({ type }) => type)).toEqual(['function_definition']);
});

test('a token leads to its node, and an operator to its expression', () => {
  const { c } = documentOf(inBody('a = b * *c;'));
  const stars = c.tokens.filter(({ text }) => text === '*');
  expect(stars.map((star) => c.tree.nodeOf(star).type)).toEqual([
    'binary_expression',
    'pointer_expression',
  ]);
  expect(c.tree.nodeOf(stars[0]).operator).toBe(stars[0]);
});

test('a macro may supply the parentheses of a condition', () => {
  const statement = 'if IS_EMPTY(a)\n    b();\nelse\n    c();';
  expect(found('if_statement', inBody(statement))).toEqual([statement]);
});

test('old-style parameters need a function name before them', () => {
  expect(found('cast_expression', '(n)n;{}')).toEqual(['(n)n']);
});

describe('parsing on demand', () => {
  const tokenOf = (c, name) => c.tokensNamed(name)[0];

  test('a question about one function parses no other', () => {
    const tooDeep = `int g(void) { return ${'1 + '.repeat(2000)}1; }\n`;
    const { c } = documentOf(`${tooDeep}int f(void) { return width; }\n`);
    expect(c.tree.nodeOf(tokenOf(c, 'width')).parent.type).toBe('return_statement');
    expect(() => c.tree.items).toThrow('deep');
  });

  test('the whole tree holds the nodes that were asked for first, in order', () => {
    const { c, source } = documentOf('int a, b c;\nint d;\nint e, f g;\n');
    const last = c.tree.itemAround(tokenOf(c, 'e'));
    const name = c.tree.nodeOf(tokenOf(c, 'd'));
    expect(c.tree.items.indexOf(name.parent)).toBe(1);
    expect(c.tree.items.indexOf(last)).toBe(2);
    expect(c.tree.unparsed.map(({ node }) => source.slice(node))).toEqual([
      'int a, b c;',
      'int e, f g;',
    ]);
  });

  test('a generated block is in the tree, but not in its hand-written part', () => {
    const { c, source } = documentOf(
      '/* HEADERIZER BEGIN: static */\nstatic int f(void);\n/* HEADERIZER END: static */\nint n;\n',
    );
    const textsOf = ({ items }) => items.map((item) => source.slice(item));
    expect(textsOf(c.tree.handWritten)).toEqual(['int n;']);
    expect(textsOf(c.tree)).toEqual(['static int f(void);', 'int n;']);
  });
});

test('an `&&` that joins nothing is unparsed, and shifts no node onto another token', () => {
  const { c, source } = documentOf(inBody('take(&&(a), b);\nnext(c);'));
  expect(c.tree.unparsed.map(({ node }) => source.slice(node))).toEqual(['take(&&(a), b);']);
  expect(c.tree.nodeOf(c.tokensNamed('c')[0]).type).toBe('identifier');
});
