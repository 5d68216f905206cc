const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const TYPE_KEYWORDS = words('void char short int long float double signed unsigned');
export const TAG_KEYWORDS = words('struct union enum');
export const QUALIFIER_KEYWORDS = words('const volatile');
export const STORAGE_KEYWORDS = words('typedef extern static auto register inline');
export const STATEMENT_KEYWORDS = words(
  'if else for while do switch case default break continue return goto',
);

/** Keywords that an expression can follow. After any other, a name is being declared. */
export const EXPRESSION_LEADS = words('return case sizeof else do');

/** Keywords that can be part of a declaration's type. */
export const SPECIFIER_KEYWORDS: ReadonlySet<string> = new Set([
  ...TYPE_KEYWORDS,
  ...TAG_KEYWORDS,
  ...QUALIFIER_KEYWORDS,
  ...STORAGE_KEYWORDS,
]);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...SPECIFIER_KEYWORDS,
  ...STATEMENT_KEYWORDS,
  'sizeof',
]);

export const ASSIGNMENT_OPERATORS = words('= += -= *= /= %= &= |= ^= <<= >>=');

// Words that compilers add to C. The tokenizer reads them as names.
const ASM_WORDS = words('asm _asm __asm __asm__');
const TYPEOF_WORDS = words('typeof __typeof __typeof__');

export const isAsmWord = (text: string): boolean => ASM_WORDS.has(text);
export const isTypeofWord = (text: string): boolean => TYPEOF_WORDS.has(text);
