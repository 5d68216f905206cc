import { describe, expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { insert, remove, replace } from '../../src/source/span.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  test.each([
    ['UTF-8', Buffer.from('int é;\n'), 'utf8', false],
    ['UTF-8 with a mark', Buffer.from('\ufeffint é;\n'), 'utf8', true],
    ['Latin-1', Buffer.from('int é;\n', 'latin1'), 'latin1', false],
    ['Latin-1 after a UTF-8 mark', Buffer.from('\xef\xbb\xbfint é;\n', 'latin1'), 'latin1', true],
    ['UTF-16', utf16('\ufeffint é;\n'), 'utf16le', true],
    ['UTF-16 without a mark', utf16('int é;\n'), 'utf16le', false],
    ['big-endian UTF-16', utf16('\ufeffint é;\n').swap16(), 'utf16be', true],
  ])('reads %s and writes the same bytes', (_, bytes, charset, byteOrderMark) => {
    const source = SourceText.fromBytes(bytes);
    expect(source.text).toBe('int é;\n');
    expect(source.encoding).toEqual({ charset, byteOrderMark });
    expect(source.toBytes()).toEqual(bytes);
  });

  test('keeps the bytes that Windows-1252 gives other meanings', () => {
    const bytes = Buffer.from([0x2f, 0x2a, 0x80, 0x81, 0x93, 0x9d, 0x2a, 0x2f]);
    expect(SourceText.fromBytes(bytes).toBytes()).toEqual(bytes);
  });

  test('takes raw bytes far down a file for text', () => {
    const text = `${'# words\n'.repeat(200)}${'\0\x01'.repeat(400)}\n`;
    expect(SourceText.fromBytes(Buffer.from(text)).text).toBe(text);
  });

  test.each([
    ['an executable', Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01', 'latin1')],
    ['zeros', Buffer.alloc(64)],
  ])('refuses %s', (_, bytes) => {
    expect(() => SourceText.fromBytes(bytes)).toThrow('a binary file');
  });
});

describe('positions', () => {
  test('count characters, with a tab or an emoji as one', () => {
    const source = new SourceText('😀\r\n\té😀x');
    expect(source.positionAt(source.text.indexOf('x'))).toEqual({ line: 2, column: 4 });
  });

  test.each(['\n', '\r\n', '\r'])('are the same with %j', (end) => {
    const source = new SourceText(['a', '', 'b'].join(end));
    expect([source.lineCount, source.lineText(3), source.lineAt(3)]).toEqual([3, 'b', 3]);
  });
});

describe('edits', () => {
  test('keep each line end, and give new lines the usual one', () => {
    const source = new SourceText('a\r\nb \nc d\r\n');
    const edited = source.edited([
      remove({ start: 3, end: 4 }),
      replace({ start: 6, end: 7 }, '\n'),
    ]);
    expect(edited.saved).toBe('a\r\nb\nc\r\nd\r\n');
  });

  test('keep a line end that they write again', () => {
    const edited = new SourceText('a\r\nb\r\nc\n  d').edited([
      replace({ start: 5, end: 8 }, '\n    '),
    ]);
    expect(edited.saved).toBe('a\r\nb\r\nc\n    d');
  });

  test('do not fuse a CR with the LF after an emptied line', () => {
    expect(new SourceText('a\r \nb').edited([remove({ start: 2, end: 3 })]).text).toBe('a\n\nb');
  });

  test('can change how the text is saved', () => {
    const edited = new SourceText('a\r\nb\r').edited([insert(0, '\n')], { lineEnd: '\n' });
    expect(edited.saved).toBe('\na\nb\n');
  });
});
