const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/**
 * A name in a patch or `.gitattributes`, given one character a byte. Git quotes it as C does,
 * or ends it with a tab.
 */
export function unquoted(written: string): string {
  const name = written.replace(/\t$/, '');
  const bytes = name.startsWith('"')
    ? name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, (_, code: string) => {
        const value = code.length === 3 ? Number.parseInt(code, 8) : ESCAPES[code];
        return value === undefined ? code : String.fromCharCode(value);
      })
    : name;
  return Buffer.from(bytes, 'latin1').toString();
}
