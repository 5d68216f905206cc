import { describe, expect, test } from 'vitest';
import { defineRule, safeFix, unsafeFix } from '../../src/engine/rule.js';
import { replace } from '../../src/source/span.js';
import { lint, runFix } from '../support/engine.js';

/** A rule that offers to replace each occurrence of a text. */
function replacing(from, to, { makeFix = safeFix, ...rest } = {}) {
  return defineRule({
    id: `replace ${from}`,
    group: 'own',
    level: 'must',
    languages: ['c', 'pir'],
    ...rest,
    create: ({ source, report }) => ({
      file() {
        for (
          let start = source.text.indexOf(from);
          start >= 0;
          start = source.text.indexOf(from, start + 1)
        ) {
          const at = { start, end: start + from.length };
          report({ at, message: 'Replace it', fix: makeFix(replace(at, to)) });
        }
      },
    }),
  });
}

describe('the loop', () => {
  test('resolves overlapping fixes and runs until none is left', () => {
    expect(runFix('int         a;\n', [replacing('  ', ' ')])).toMatchObject({
      text: 'int a;\n',
      remaining: [],
    });
  });

  test('applies unsafe fixes only when asked', () => {
    const rules = [replacing('old', 'new', { makeFix: unsafeFix })];
    expect(runFix('int old;\n', rules).remaining).toMatchObject([{ fix: 'unsafe' }]);
    expect(runFix('int old;\n', rules, { unsafe: true }).text).toBe('int new;\n');
  });

  test('holds a later fixOrder back', () => {
    const rules = [replacing('a  ', 'a\n', { fixOrder: 1 }), replacing('  ;', ';')];
    expect(runFix('int a  ;\n', rules).text).toBe('int a;\n');
  });

  test('withdraws fixes that undo each other, and keeps the rest', () => {
    const rules = [replacing('a;', 'a ;'), replacing('a ;', 'a;'), 'no-cpp-comments'];
    expect(runFix('int a; // b\n', rules)).toMatchObject({
      text: 'int a; /* b */\n',
      remaining: [{ text: 'a;', fix: null }],
    });
  });

  test('withdraws a fix that never stops growing the text', () => {
    expect(runFix('int a; // b\n', [replacing(' a;', '  a;'), 'no-cpp-comments']).text).toBe(
      'int a; /* b */\n',
    );
  });
});

describe('the safety check', () => {
  test.each([
    ['fuses two tokens', 'int a = b - -c;\n', '- -', '--'],
    ['opens a comment', 'int a = b / *c;\n', '/ *', '/*'],
    ['changes the kind of a macro', '#define A (b)\n', 'A (', 'A('],
    ['ends a directive early', '#define A b c\n', 'b c', 'b\nc'],
    ['changes a string', 'char *a = "b  c";\n', '  ', ' '],
    ['splits a CONST_STRING statement', 'int a = CONST_STRING(i, "b");\n', '= ', '=\n'],
    [
      'edits generated text',
      '/* HEADERIZER BEGIN: a */\nint  a;\n/* HEADERIZER END: a */\n',
      '  ',
      ' ',
    ],
  ])('withdraws a fix that %s', (_, code, from, to) => {
    const rules = [replacing(from, to, { seesGenerated: true })];
    expect(runFix(code, rules)).toMatchObject({ text: code, remaining: [{ fix: null }] });
  });

  test('withdraws a fix that changes a PIR heredoc', () => {
    const code = ".sub a\n    say <<'E'\nb c\nE\n.end\n";
    expect(runFix(code, [replacing('b c', 'b  c')], { path: 'a.pir' }).text).toBe(code);
  });

  test('withdraws an unsafe fix that breaks the parse', () => {
    const rules = [replacing('1', '1 1 +', { makeFix: unsafeFix })];
    expect(runFix('int a = 1;\n', rules, { unsafe: true }).text).toBe('int a = 1;\n');
  });

  test('keeps the sound fixes beside a withdrawn one', () => {
    const { text } = runFix('int a = - 1, b = c - -1, d = - 2;\n', [replacing('- ', '-')]);
    expect(text).toBe('int a = -1, b = c - -1, d = -2;\n');
  });
});

test('a rule that throws is named', () => {
  const broken = {
    ...replacing('a', 'b'),
    id: 'broken',
    create: () => ({ token: () => null.text }),
  };
  expect(() => lint('int a;\n', ['no-cpp-comments', broken])).toThrow(/^rule broken failed: /);
});
