export const LANGUAGES = ['c', 'pir', 'pod', 'perl', 'make'] as const;
export type Language = (typeof LANGUAGES)[number];

export type FileKind =
  'c' | 'header' | 'pmc' | 'ops' | 'yacc' | 'lex' | 'pir' | 'pasm' | 'pod' | 'perl' | 'make';

export interface FileType {
  readonly language: Language;
  readonly kind: FileKind;
  /** A `*_c.in` or the like, which Configure fills in. */
  readonly isTemplate: boolean;
}

const BY_EXTENSION = new Map<string, readonly [Language, FileKind]>([
  ['c', ['c', 'c']],
  ['h', ['c', 'header']],
  ['pmc', ['c', 'pmc']],
  ['ops', ['c', 'ops']],
  ['y', ['c', 'yacc']],
  ['l', ['c', 'lex']],
  ['pir', ['pir', 'pir']],
  ['pasm', ['pir', 'pasm']],
  ['pod', ['pod', 'pod']],
  ['pl', ['perl', 'perl']],
  ['pm', ['perl', 'perl']],
]);

const TEMPLATE = /_(c|h|pmc|pir|pasm|pl|pm)\.in$/i;
const MAKEFILE = /(?:^|\/)makefiles\/[^/]+\.in$/i;
const PERL_GRAMMAR = /^(?:use [\w:]+;|sub \w+ ?\{)|\$_\[\d\]/m;
const C_PLUS_PLUS = /^(?:#include <\w+>|(?:class|namespace|using|template) )|[=(] ?new \w+\(/m;
const RELATED_TO_C =
  /\.(?:def|inc|inl|tbl|x|[ch]\.in|cc|hh|[ch](?:pp|xx|\+\+)|[it]pp|tcc|mm?|cu|ino|re|xs|yy|ll)$/i;
const TEST = /\.t$/i;

function typeOfExtension(extension: string, isTemplate: boolean): FileType | undefined {
  const known = BY_EXTENSION.get(extension.toLowerCase());
  return known && { language: known[0], kind: known[1], isTemplate };
}

function typeOfName(path: string): FileType | undefined {
  const template = TEMPLATE.exec(path)?.[1];
  if (template) return typeOfExtension(template, true);
  if (MAKEFILE.test(path)) return { language: 'make', kind: 'make', isTemplate: true };
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : typeOfExtension(path.slice(dot + 1), false);
}

const withoutPod = (text: string): string =>
  text.replace(/^=\w[\s\S]*?(?:^=(?:cut|end)\b|(?![\s\S]))/gm, '');

/** Another language, such as Perl 6, after `#!parrot`. No line of PIR ends in `;` or `{`. */
function isHostedCode(text: string): boolean {
  const pir = text.search(/^[ \t]*\.(?:sub|include|pcc_sub|macro|namespace|HLL|loadlib)\b/m);
  // Perl 6 can hold PIR further down, in a string or a `Q:PIR` block.
  if (pir >= 0) return /^use v6\b|^plan\(?[ \d]+\)?;/m.test(withoutPod(text.slice(0, pir)));
  return /^[ \t]*[^\s#][^#\n]*[;{][ \t]*(?:#.*)?$/m.test(withoutPod(text));
}

/** A test that was rewritten in PIR may have kept its old shebang. */
function opensAsPir(text: string): boolean {
  const firstCode = (lines: string): string => /^[ \t]*([^\s#].*)/m.exec(lines)?.[1] ?? '';
  const first = firstCode(text);
  return /^\.(?:sub|include|namespace|HLL|loadlib)\b/.test(
    first[0] === '=' ? firstCode(withoutPod(text)) : first,
  );
}

function typeOfShebang(text: string): FileType | undefined {
  const shebang = /^#!.*/.exec(text)?.[0] ?? '';
  if (/\bperl(?:5[\d.]*)?(?:\s|$)/.test(shebang))
    return typeOfExtension(opensAsPir(text) ? 'pir' : 'pl', false);
  // After `#!parrot perl6.pbc` comes the language that perl6.pbc compiles.
  const runsPlainParrot = /\bparrot(?:\s|$)/.test(shebang) && !/\.(?:pir|pbc)\b/.test(shebang);
  return runsPlainParrot && !isHostedCode(text) ? typeOfExtension('pir', false) : undefined;
}

/** Whether a file of this name (with `/` separators) is worth reading. */
export function mayBeSource(path: string): boolean {
  return TEST.test(path) || typeOfName(path) !== undefined;
}

/** Not checked, but it can name C's functions and macros: a table, a template, C++ and its kin. */
export const mayNameC = (path: string): boolean => RELATED_TO_C.test(path);

export function detectFileType(path: string, text: string): FileType | undefined {
  if (TEST.test(path)) return typeOfShebang(text);
  // `.y` may be a grammar in Perl, and `.C` may be C++.
  if (
    (path.endsWith('.y') && PERL_GRAMMAR.test(text)) ||
    (path.endsWith('.C') && C_PLUS_PLUS.test(text))
  )
    return undefined;
  return typeOfName(path);
}
