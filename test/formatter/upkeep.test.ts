import { describe, expect, test } from 'vitest';
import { body, lines } from '../rules/layout/snippets.js';
import { runFix } from '../support/engine.js';

const fixed = (code, rules, setup = {}) => runFix(code, rules, { unsafe: true, ...setup }).text;

describe('backslashes in a column', () => {
  test('stay in it when a line grows or shrinks', () => {
    expect(
      fixed(lines('#define A        \\', '    f(a,b,c);    \\', '    g( d );      \\', '    h()'), [
        'comma-spacing',
        'paren-spacing',
      ]),
    ).toBe(lines('#define A        \\', '    f(a, b, c);  \\', '    g(d);        \\', '    h()'));
  });

  test('all move when a line outgrows it, whichever rule made it grow', () => {
    expect(
      fixed(lines('#define A(x)   \\', '    f(x * x);  \\', '    g();       \\', '    h()'), [
        'macro-arg-parens',
      ]),
    ).toBe(
      lines('#define A(x)      \\', '    f((x) * (x)); \\', '    g();          \\', '    h()'),
    );
  });

  test('stay where the author already let a long line stick out', () => {
    const macro = (call) =>
      lines('#define A   \\', `    ${call} \\`, '    g();    \\', '    long_call(); \\', '    h()');
    expect(fixed(macro('f(a,b);'), ['comma-spacing'])).toBe(macro('f(a, b);'));
  });

  test('are joined by those of a line that is split', () => {
    const code = lines(
      '#define A                     \\',
      '    first();                  \\',
      '    combine(first_part, second, third); \\',
      '    last()',
    );
    expect(fixed(code, ['line-length'], { options: { max: 31 } })).toBe(
      lines(
        '#define A                     \\',
        '    first();                  \\',
        '    combine(first_part,       \\',
        '            second, third);   \\',
        '    last()',
      ),
    );
  });

  test('are not made of backslashes that only happen to meet', () => {
    const macro = (call) => lines('#define AB \\', `    ${call} \\`, '    g(); \\', '    h()');
    expect(fixed(macro('f(a,b)'), ['comma-spacing'])).toBe(macro('f(a, b)'));
  });
});

test('a new backslash keeps the distance that the others have', () => {
  expect(
    fixed(lines('#define A  \\', '    first(); b();  \\', '    last()'), ['statement-line']),
  ).toBe(lines('#define A  \\', '    first();  \\', '    b();  \\', '    last()'));
});

describe('a comment after code', () => {
  test('moves whole', () => {
    expect(fixed(body('    a = a+1; /* one', '              * two */'), ['operator-spacing'])).toBe(
      body('    a = a + 1; /* one', '                * two */'),
    );
  });

  test('takes along the comments that go on under it', () => {
    expect(
      fixed(body('    f( a ); /* one */', '            /* two */', '    /* b */', '    b();'), [
        'paren-spacing',
      ]),
    ).toBe(body('    f(a); /* one */', '          /* two */', '    /* b */', '    b();'));
  });

  test('stays in shape while it becomes a block', () => {
    expect(
      fixed(body('    a=1; // one', '         // two'), ['operator-spacing', 'no-cpp-comments']),
    ).toBe(body('    a = 1; /* one', '            * two */'));
  });

  test('leaves lines that are set from the code', () => {
    expect(fixed(body('    a = a+1; /* one', '       two */'), ['operator-spacing'])).toBe(
      body('    a = a + 1; /* one', '       two */'),
    );
  });
});
