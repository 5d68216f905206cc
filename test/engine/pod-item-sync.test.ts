import { describe, expect, test } from 'vitest';
import { applyFixes } from '../../src/engine/apply.js';
import { documentOf, lint, runFix } from '../support/engine.js';

const docs = (item) => `/*\n\n=item C<${item}>\n\nText.\n\n=cut\n\n*/\n\n`;
const documented = (item, heading) => `${docs(item)}${heading}\n{\n}\n`;

/** Replaces the last `from` with `to`, for each change. */
function edited(code, changes, { safety = 'safe', path = 'a.c' } = {}) {
  const document = documentOf(code, path);
  const fixes = changes.map(([from, text]) => {
    const start = document.source.text.lastIndexOf(from);
    return { safety, edits: [{ start, end: start + from.length, text }] };
  });
  return applyFixes(document, fixes)?.document.source.saved;
}

describe('a fix to a signature', () => {
  test('moves the star in its item', () => {
    expect(edited(documented('int f(PMC* a)', 'int\nf(ARGIN(PMC* a))'), [['* a', ' *a']])).toBe(
      documented('int f(PMC *a)', 'int\nf(ARGIN(PMC *a))'),
    );
  });

  test('shows a break after the parenthesis as a space', () => {
    expect(edited(documented('int f(int a)', 'int\nf(int a)'), [['(', '(\n    ']])).toBe(
      documented('int f( int a)', 'int\nf(\n    int a)'),
    );
  });

  test('wraps an item of 81 columns, and unwraps one of 80', () => {
    const name = 'f'.repeat(48);
    const short = documented(`void ${name}(char *a, int bbb)`, `void\n${name}(char *a, int bbb)`);
    const long = documented(`void ${name}(char *a, int\nbbbb)`, `void\n${name}(char *a, int bbbb)`);
    expect(short.split('\n')[2]).toHaveLength(80);
    expect(edited(short, [['bbb', 'bbbb']], { safety: 'unsafe' })).toBe(long);
    expect(edited(long, [['bbbb', 'bbb']], { safety: 'unsafe' })).toBe(short);
  });

  test('drops an attribute that gets a line of its own', () => {
    const before = documented(
      'PARROT_EXPORT int f(PARROT_INTERP)',
      'PARROT_EXPORT int\nf(SHIM_INTERP)',
    );
    expect(edited(before, [[' int', '\nint']])).toBe(
      documented('int f(PARROT_INTERP)', 'PARROT_EXPORT\nint\nf(SHIM_INTERP)'),
    );
  });

  test('does not put back an export macro that the item leaves out', () => {
    expect(edited(documented('int f(PMC* a)', 'LIB_API int\nf(PMC* a)'), [['* a', ' *a']])).toBe(
      documented('int f(PMC *a)', 'LIB_API int\nf(PMC *a)'),
    );
  });

  test('follows a new name', () => {
    const before = documented('int f(void)', 'int\nf(void)');
    expect(edited(before, [['f(', 'g(']], { safety: 'unsafe' })).toBe(
      documented('int g(void)', 'int\ng(void)'),
    );
  });

  test('keeps CRLF, and outdoes an edit inside the item', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const before = crlf(documented('int \nf(char* a)', 'int\nf(char* a)'));
    expect(
      edited(before, [
        [' \nf', '\nf'],
        ['* a', ' *a'],
      ]),
    ).toBe(crlf(documented('int f(char *a)', 'int\nf(char *a)')));
  });

  test('keeps the item of a PMC member without its keyword', () => {
    const pmc = (type) =>
      `pmclass A {\n${documented(`void f(${type})`, `VTABLE void f(${type})`)}}\n`;
    expect(edited(pmc('PMC* a'), [['* a', ' *a']], { path: 'a.pmc' })).toBe(pmc('PMC *a'));
  });

  test('leaves an item that was stale, or that still matches', () => {
    expect(edited(documented('int f(int a)', 'int\nf(char* a)'), [['* a', ' *a']])).toBe(
      documented('int f(int a)', 'int\nf(char *a)'),
    );
    expect(edited(documented('int\nf(void)', 'int f(void)'), [[' f', '\nf']])).toBe(
      documented('int\nf(void)', 'int\nf(void)'),
    );
  });

  test('changes an item that two definitions share only with both', () => {
    const twice = (item, one, other) =>
      `${docs(item)}#if A\n${one} {}\n#else\n${other} { }\n#endif\n`;
    const [was, is] = ['int f(char* a)', 'int f(char *a)'];
    const first = ['* a) {}', ' *a) {}'];
    expect(edited(twice(was, was, was), [first])).toBeUndefined();
    expect(edited(twice(was, was, was), [first, ['* a', ' *a']])).toBe(twice(is, is, is));
  });
});

test('the formatter leaves a signature and its item as the headerizer wants them', () => {
  const names = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
  const list = (write) => names.map(write).join(',');
  const code = documented(
    `static PMC* f( ${list((name) => `PMC* ${name}`)} )`,
    `static PMC* f( ${list((name) => `ARGIN(PMC* ${name})`)} )`,
  );
  const { text } = runFix(code, 'layout');
  expect(text).toContain('=item C<static PMC * f(PMC *first, PMC *second,');
  expect(lint(text, 'function-docs', { options: { match: 'exact' } })).toEqual([]);
});

test('an item without C<> stays without', () => {
  const bare = (signature) => `/*\n\n=item ${signature};\n\n=cut\n\n*/\n\n${signature}\n{\n}\n`;
  expect(edited(bare('int f(PMC* a)'), [['* a', ' *a']])).toBe(bare('int f(PMC *a)'));
});
