import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { PEEK } from '../support/across-files.js';
import { sandbox } from '../support/cli.js';
import { openPage } from '../support/page.js';

const RULES = 'no-cpp-comments,final-newline,macro-arg-parens';
const report = (files, rules = RULES, ...args) =>
  sandbox(files).run(['--format', 'html', '--select', rules, ...args]).stdout;

const TREE = {
  'a.c': 'int a;',
  'src/b.c': 'b; // b\n#define F(a) (a * 2)\n',
  'src/io/c.c': 'c; // c\n'.repeat(60),
};

test('shows a finding with its fix as a diff, and explains its rule', () => {
  const page = openPage(report({ 'a.c': 'int a;\n"😀"; // b\n' }));
  expect(page.texts('h3')).toEqual(['Write this comment as /* ... */']);
  expect(page.texts('row')).toEqual(['2−"😀"; // b', '+"😀"; /* b */']);
  const [why] = page.all('why');
  why.fire('toggle');
  expect(page.texts('figcaption', why)).toEqual(['Bad', 'Good']);
  expect(page.texts('p', why).at(-1)).toMatch(/^Source: pdd07/);
});

test('marks the place of a finding that has no fix', () => {
  const page = openPage(
    report({ 'a.pir': '.sub main\n    say "😀"\n    goto nowhere\n.end\n' }, 'pir'),
  );
  expect(page.texts('source')).toEqual(['3    goto nowhere']);
  expect(page.texts('mark')).toEqual(['nowhere']);
});

test('shows the part of a fix that lies in another file', () => {
  const page = openPage(report(PEEK, 'const-parameter'));
  expect(page.texts('elsewhere')).toEqual(['Also in src/box.h']);
  expect(page.texts('added')).toEqual(['+peek(const int *box)', '+int peek(const int *box);']);
});

test('shows a new copyright notice above its line, without asking git for the years', () => {
  expect(openPage(report({ 'a.pir': '.sub main\n.end\n' }, 'copyright')).texts('row')).toEqual([
    '+# Copyright (C) YYYY-YYYY, Parrot Foundation.',
    '+',
    '1.sub main',
  ]);
});

test('filters by level, fix, rule, folder and path, and counts what each choice would give', () => {
  const page = openPage(report(TREE));
  const status = () => page.all('p').find((one) => one.getAttribute('role')).textContent;
  expect(status()).toBe('63 findings in 3 files');
  expect(page.texts('bar')).toEqual([
    'no-cpp-comments61',
    'final-newline1',
    'macro-arg-parens1',
    'src/62',
    'a.c1',
  ]);
  for (const [key, expected] of [
    ['should', '1 finding in 1 file'],
    ['unsafe', 'No finding passes these filters'],
    ['clear', '63 findings in 3 files'],
    ['bar src/', '62 findings in 2 files'],
    ['bar no-cpp-comments', '61 findings in 2 files'],
  ]) {
    page.press(key);
    expect(status(), key).toBe(expected);
  }
  expect(page.texts('bar')).toEqual(['no-cpp-comments61', 'macro-arg-parens1', 'io/60', 'b.c1']);
  Object.assign(page.all('input')[0], { value: 'B.C' }).fire('input');
  expect(status()).toBe('1 finding in 1 file');
  expect(openPage(report(TREE), page.location.hash).texts('place')).toEqual(['1:4']);
});

test('holds one page of findings at a time', () => {
  const page = openPage(report(TREE));
  expect(page.all('article')).toHaveLength(50);
  page.press('Next');
  expect(page.texts('place').at(0)).toBe('48:4');
  expect(page.all('article')).toHaveLength(13);
});

test('names and source text stay text', () => {
  const hostile = '</script><!--<img src=x onerror=alert(1)>&amp;';
  const html = report(
    { [`${hostile}.c`]: `"${hostile}\u202e\x1b"; // a\n` },
    RULES,
    '.',
    '<b>gone.c',
  );
  expect(html).not.toMatch(/<img|<!--|<b>|\u202e/);
  const page = openPage(html);
  expect(page.texts('h2').at(-1)).toBe(`${hostile}.c`);
  expect(page.texts('removed')).toEqual([`1−"${hostile}\ufffd␛"; // a`]);
  expect(page.texts('li')[0]).toBe('<b>gone.c: no such file or folder');
});

test('its policy allows its own script and style, and nothing else', () => {
  const html = report(TREE);
  const hashOf = (tag) =>
    createHash('sha256')
      .update(new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(html)[1])
      .digest('base64');
  expect(html).toContain(
    `"default-src 'none'; script-src 'sha256-${hashOf('script')}'; style-src 'sha256-${hashOf('style')}'"`,
  );
});

test('does not grow with the square of a long line', () => {
  const sizeWith = (count) =>
    report(
      { 'a.c': `int ${Array.from({ length: count }, (_, at) => `a${at}`)};\n` },
      'comma-spacing',
    ).length;
  expect(sizeWith(2000)).toBeLessThan(sizeWith(1000) * 2.2);
});

test('says so when there are no findings', () => {
  const page = openPage(report({ 'a.c': 'int a;\n' }));
  expect([page.texts('h1'), page.all('input')]).toEqual([['No findings'], []]);
});
