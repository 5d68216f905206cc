import { describe, expect, test } from 'vitest';
import { recorded } from '../support/recorded.js';

const body = (...lines) => `void\nf(void)\n{\n${lines.map((line) => `    ${line}\n`).join('')}}\n`;
const LONG = `"${'x'.repeat(100)}"`;

describe('a recorded finding outlives', () => {
  test.each([
    [
      'a split line',
      'prefer-parrot-string',
      body('if (a) strcpy(b, c); d();'),
      body('if (a)', '    strcpy(b,', '  c);', 'd();'),
    ],
    [
      'joined lines',
      'prefer-parrot-string',
      body('a();', 'strcpy(b,', 'c);'),
      body('a(); strcpy(b, c);'),
    ],
    [
      'lost parentheses',
      'prefer-parrot-string',
      body('return (strcpy(a, b));'),
      body('return strcpy(a, b);'),
    ],
    [
      'a new comment beside it',
      'prefer-parrot-string',
      body('strcpy(a, b);'),
      body('strcpy(a, /* to */ b); /* why */'),
    ],
    [
      'an edit to another line of its statement',
      'prefer-parrot-string',
      body('strcpy(a,', 'b);'),
      body('strcpy(a,', 'c);'),
    ],
    [
      'new backslashes',
      'macro-arg-parens',
      '#define A(x) b(x * 2); c()\n',
      '#define A(x) \\\n    b(x * 2); \\\n    c()\n',
    ],
    [
      'another kind of comment',
      'todo-ticket',
      '// TODO: one\n// two\n',
      '/* TODO: one\n * two */\n',
    ],
    [
      'a refilled comment',
      'todo-ticket',
      '/* One. TODO: two\n * three */\n',
      '/*\n * One.\n * TODO: two three\n */\n',
    ],
    [
      'a moved comment',
      'todo-ticket',
      body('/* A. */', 'a(); /* TODO: b */'),
      body('/* A. */', '/* TODO: b */', 'a();'),
    ],
    [
      'a line that is still too long',
      'line-length',
      body(`a(); b(${LONG}); /* c */`),
      body('a();', '/* c */', `    b(${LONG});`),
    ],
    [
      'a split of a line that is spaced wrongly',
      'operator-spacing',
      body('a = b+c; d = e+f;'),
      body('a =', 'b+c;', 'd = e+f;'),
    ],
  ])('%s', async (_, rule, before, after) => {
    const box = await recorded({ 'a.c': before }, [rule]);
    box.write('a.c', after);
    expect(await box.found({ baseline: false })).not.toEqual([]);
    expect(await box.found()).toEqual([]);
  });

  test('respaced PIR, a moved comment and refilled POD', async () => {
    const pir = (pod, code) => `=pod\n\n${pod}\n\n=cut\n\n.sub a\n${code}\n.end\n`;
    const box = await recorded({ 'a.pir': pir(`See ${LONG}\nor not`, `n=f(1,2) # ${LONG}`) }, [
      'pir-undeclared',
      'line-length',
    ]);
    box.write('a.pir', pir(`See\n${LONG} or not`, `    # ${LONG}\n    n = f(1, 2)`));
    expect(await box.found({ baseline: false })).toHaveLength(3);
    expect(await box.found()).toEqual([]);
  });
});

describe('a finding is new', () => {
  const COPY = 'strcpy(a, b);';
  test.each([
    ['beside a recorded one', body(COPY), body(`${COPY} strcpy(c, d);`), 4],
    ['in place of a recorded one', body('x();', COPY), body('x();', 'strcpy(c, d);'), 5],
    [
      'as a copy above, after a change of layout',
      body(`x(); y(); ${COPY} z();`),
      body(COPY, 'x();', 'y();', COPY, 'z();'),
      4,
    ],
    [
      'as a copy below, after a change of layout',
      body(`x(); ${COPY} y();`),
      body('x();', COPY, 'y();', COPY),
      7,
    ],
  ])('%s', async (_, before, after, line) => {
    const box = await recorded({ 'a.c': before }, ['prefer-parrot-string']);
    box.write('a.c', after);
    expect(await box.found()).toEqual([`a.c:${line} prefer-parrot-string`]);
  });

  test('though the same fault was fixed by hand in another function', async () => {
    const box = await recorded({ 'a.c': 'int f(void) { a(); return (0); }\n' }, ['return-parens']);
    box.write('a.c', 'int f(void) { a(); return 0; }\nint g(void) { b(); return (0); }\n');
    expect(await box.found()).toEqual(['a.c:2 return-parens']);
  });

  test('at the edge of the file, where another was fixed', async () => {
    const box = await recorded({ 'a.c': '// old\nint a;\n' }, ['no-cpp-comments']);
    box.write('a.c', '// new\nint a;\n');
    expect(await box.found()).toEqual(['a.c:1 no-cpp-comments']);
  });

  test('as a copy in another function, though the original has a new neighbour', async () => {
    const other = (...lines) => body(...lines).replace('f(', 'g(');
    const box = await recorded({ 'a.c': other('x();') + body('x();', COPY, 'y();') }, [
      'prefer-parrot-string',
    ]);
    box.write('a.c', other('x();', COPY) + body('x();', 'z();', COPY, 'y();'));
    expect(await box.found()).toEqual(['a.c:5 prefer-parrot-string']);
  });

  test('on another line of a statement that has one', async () => {
    const box = await recorded({ 'a.c': body('f(a,', 'b, ', 'c);') }, ['no-trailing-space']);
    box.write('a.c', body('f(a, ', 'b, ', 'c);'));
    expect(await box.found()).toEqual(['a.c:4 no-trailing-space']);
  });
});

describe('--fix', () => {
  const RULES = ['indent', 'line-length', 'keyword-spacing', 'prefer-parrot-string'];
  const WORD = 'x'.repeat(96);
  const CODE = `void\nf(void)\n{\nif(a) {\n${WORD}();\nstrcpy(a, b);\n}\n}\n`;

  test.each([undefined, false])(
    'may make a line too long, with `baseline` %s',
    async (baseline) => {
      const box = await recorded({ 'a.c': CODE }, RULES);
      expect(await box.found({ baseline: false })).not.toContain('a.c:5 line-length');
      await box.found({ fix: true, baseline });
      expect(await box.found({ baseline: false })).toContain('a.c:5 line-length');
      expect(await box.found()).toEqual([]);
    },
  );

  test('drops what it fixed, so that it is new if it comes back', async () => {
    const box = await recorded({ 'a.c': CODE }, RULES);
    await box.found({ fix: true });
    const rules = JSON.parse(box.read('old.json')).files['a.c'].map(({ rule }) => rule);
    expect(rules).toEqual(['line-length', 'prefer-parrot-string']);
    box.write('a.c', box.read('a.c').replace('if (', 'if('));
    expect(await box.found()).toEqual(['a.c:4 keyword-spacing']);
  });

  test('of some rules keeps the entries of the others', async () => {
    const box = await recorded({ 'a.c': CODE }, RULES);
    await box.found({ fix: true, select: ['keyword-spacing', 'line-length'] });
    expect(await box.found()).toEqual([]);
    expect(await box.found({ fix: true })).toEqual([]);
  });

  test('under another preset keeps the entries of the rules that it has off', async () => {
    const box = await recorded({ 'a.c': CODE }, ['layout', 'defensive']);
    await box.found({ fix: true, preset: 'pdd07-2001-draft' });
    expect(box.read('a.c')).toContain('if (');
    expect(box.read('old.json')).toContain('prefer-parrot-string');
  });

  test('records no new finding', async () => {
    const box = await recorded({ 'a.c': CODE }, RULES);
    box.write('a.c', CODE.replace('b);\n', 'b);\nstrcat(c, d);\n'));
    await box.found({ fix: true });
    expect(await box.found()).toEqual(['a.c:7 prefer-parrot-string']);
  });
});
