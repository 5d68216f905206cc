import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from './errors.js';
import { LIMITS } from './limits.js';

/** `latin1` stands for any single-byte code page: it maps every byte to itself and back. */
export type Charset = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

export interface Encoding {
  readonly charset: Charset;
  readonly byteOrderMark: boolean;
}

export const PLAIN_UTF8: Encoding = { charset: 'utf8', byteOrderMark: false };

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const MARKS: Readonly<Record<Charset, Buffer>> = {
  utf8: UTF8_MARK,
  // An editor can put the UTF-8 mark on a file that still holds bytes of a code page.
  latin1: UTF8_MARK,
  utf16le: Buffer.from([0xff, 0xfe]),
  utf16be: Buffer.from([0xfe, 0xff]),
};

/** Text from bytes, such that `encode` gives the same bytes back. */
export function decode(data: Uint8Array): { text: string; encoding: Encoding } {
  refuseOversize(data.length);
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const charset = detectCharset(bytes);
  const byteOrderMark = startsWith(bytes, MARKS[charset]);
  const body = byteOrderMark ? bytes.subarray(MARKS[charset].length) : bytes;
  const text = toText(body, charset);
  if (isBinary(text)) throw new InputError('a binary file, not text');
  return { text, encoding: { charset, byteOrderMark } };
}

function toText(body: Buffer, charset: Charset): string {
  if (charset === 'utf16be') return Buffer.from(body).swap16().toString('utf16le');
  // ASCII reads the same either way, and Latin-1 is a plain copy.
  return body.toString(charset === 'utf8' && isAscii(body) ? 'latin1' : charset);
}

export function encode(text: string, { charset, byteOrderMark }: Encoding): Uint8Array {
  const body =
    charset === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, charset);
  return byteOrderMark ? Buffer.concat([MARKS[charset], body]) : body;
}

export function refuseOversize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(`larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB`);
  }
}

/** Looks only at the start, because source may hold raw bytes in a string or heredoc. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 1024);
  if (!sample.includes('\0')) return false;
  const controls = sample.match(/[^\s -\uffff]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length * 0.05;
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function detectCharset(bytes: Buffer): Charset {
  if (bytes.length % 2 === 0) {
    if (startsWith(bytes, MARKS.utf16le) || hasZeroHalves(bytes, 1)) return 'utf16le';
    if (startsWith(bytes, MARKS.utf16be) || hasZeroHalves(bytes, 0)) return 'utf16be';
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

/** Source code in UTF-16 without a mark shows as a zero in nearly every other byte. */
function hasZeroHalves(bytes: Buffer, half: 0 | 1): boolean {
  const units = Math.min(bytes.length / 2, 256);
  let zeros = 0;
  for (let unit = 0; unit < units; unit++) if (bytes[unit * 2 + half] === 0) zeros++;
  return units > 0 && zeros >= units * 0.8;
}
