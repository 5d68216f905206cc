// The names that C95, C99 and C11 added to the library, by header.

const withFloatAndLong = (names: string): string => `(?:${names})[fl]?`;
const WIDTHS = '(?:8|16|32|64)';

/** Headers that C89 lacks. The names that a file takes from one need not be reported as well. */
export const LATER_HEADERS: ReadonlySet<string> = new Set([
  ...['iso646.h', 'wchar.h', 'wctype.h'],
  ...['complex.h', 'fenv.h', 'inttypes.h', 'stdbool.h', 'stdint.h', 'tgmath.h'],
  ...['stdalign.h', 'stdatomic.h', 'stdnoreturn.h', 'threads.h', 'uchar.h'],
  ...['stdbit.h', 'stdckdint.h'],
]);

export interface LaterNames {
  /** The headers that declare them. */
  readonly headers: readonly string[];
  /** They count only where they are called, as a variable may be named `round`. */
  readonly areFunctions: boolean;
  readonly pattern: string;
}

const functions = (header: string, ...patterns: string[]): LaterNames => ({
  headers: [header],
  areFunctions: true,
  pattern: patterns.join('|'),
});

const others = (headers: readonly string[], ...patterns: string[]): LaterNames => ({
  headers,
  areFunctions: false,
  pattern: patterns.join('|'),
});

const LATER_NAMES: readonly LaterNames[] = [
  functions('stdio.h', 'v?snprintf|v[fs]?scanf'),
  functions(
    'stdlib.h',
    'strto(?:u?ll|f|ld)|atoll|llabs|lldiv|_Exit|aligned_alloc|(?:at_)?quick_exit',
  ),
  functions('stdarg.h', 'va_copy'),
  functions('ctype.h', 'isblank'),
  functions('assert.h', 'static_assert'),
  functions('time.h', 'timespec_get'),
  functions('inttypes.h', 'strto[iu]max|imax(?:abs|div)'),
  functions(
    'math.h',
    'fpclassify|signbit|is(?:finite|inf|nan|normal|unordered|(?:greater|less)(?:equal)?)',
    withFloatAndLong('a(?:cos|sin|tan)h|cbrt|copysign|erfc?|exp2|expm1|fdim|fma|fmax|fmin|hypot'),
    withFloatAndLong('ilogb|[lt]gamma|log(?:1p|2|b)|nan|nearbyint|next(?:after|toward)|remainder'),
    withFloatAndLong('remquo|l{0,2}(?:rint|round)|scalbl?n|trunc'),
    // C89 has these only for `double`.
    '(?:a?(?:cos|sin|tan)|(?:cos|sin|tan)h|atan2|ceil|exp|fabs|floor|fmod|frexp|ldexp)[fl]',
    '(?:log|log10|modf|pow|sqrt)[fl]',
  ),
  functions(
    'wchar.h',
    'wcs(?:n?(?:cat|cmp|cpy)|len|r?chr|str|tok|to(?:d|u?l))|wmem(?:chr|cmp|cpy|move|set)',
    'v?[fs]?w(?:printf|scanf)|mbr(?:len|towc)|wcrtomb|mbsrtowcs|wcsrtombs',
  ),
  functions(
    'wctype.h',
    'isw(?:alnum|alpha|digit|lower|print|punct|space|upper)|tow(?:lower|upper)',
  ),
  others(['math.h'], 'INFINITY|NAN|HUGE_VAL[FL]'),
  others(['limits.h'], 'LLONG_M(?:IN|AX)|ULLONG_MAX'),
  others(['stddef.h'], 'max_align_t'),
  others(['wchar.h', 'wctype.h'], 'wint_t|mbstate_t'),
  others(['stdbool.h'], 'bool'),
  others(
    ['stdint.h', 'inttypes.h'],
    `u?int(?:(?:_least|_fast)?${WIDTHS}|ptr|max)_t`,
    `U?INT(?:${WIDTHS}|PTR|MAX)_(?:MIN|MAX|C)|SIZE_MAX|PTRDIFF_M(?:IN|AX)`,
  ),
  others(['inttypes.h'], `(?:PRI|SCN)[diouxX](?:${WIDTHS}|PTR|MAX)`),
];

const GROUPED = new RegExp(`^(?:${LATER_NAMES.map(({ pattern }) => `(${pattern})`).join('|')})$`);

export function laterNamesWith(name: string): LaterNames | undefined {
  const groups = GROUPED.exec(name)?.slice(1);
  return groups && LATER_NAMES[groups.indexOf(name)];
}

/** How many arguments come before the format. */
export const FORMAT_POSITIONS: Readonly<Record<string, number>> = {
  ...{ printf: 0, fprintf: 1, sprintf: 1, snprintf: 2, scanf: 0, fscanf: 1, sscanf: 1 },
  ...{ vprintf: 0, vfprintf: 1, vsprintf: 1, vsnprintf: 2 },
};

/** With its size and its letter. A set such as `%[^%z]` has no letter, and no conversion inside. */
const CONVERSION = /%[-+ #0-9.*]*(hh|ll|[hlLjzt]|)(?:([a-zA-Z%])|\[\^?.[^\]]*\])/g;

/** The conversions of a format that C89 lacks, as matches. */
export function laterConversions(format: string, isScanned: boolean): RegExpExecArray[] {
  return [...format.matchAll(CONVERSION)].filter(([, size = '', letter]) => {
    if (!letter) return false;
    if (/^(?:hh|ll|[jzt])$/.test(size) || 'aAF'.includes(letter)) return true;
    // `%lf` reads a `double` in C89, but does not print one.
    return size === 'l' && (isScanned ? 'cs' : 'cseEfgG').includes(letter);
  });
}
