/**
 * The names that make Parrot's C more than plain C. `*` in a name stands for any text. Most macros
 * are recognised by their spelling and place. These lists hold the ones that are not.
 */
export interface DialectNames {
  /** Annotate a declaration, with or without arguments: `PARROT_EXPORT`. */
  readonly attributes: readonly string[];
  /** Wrap one parameter: `ARGIN(PMC *p)`. */
  readonly parameterWrappers: readonly string[];
  /** Stand for a whole parameter: `PARROT_INTERP`. */
  readonly parameters: readonly string[];
  /** Are a statement with no semicolon: `ASSERT_ARGS(f)`. */
  readonly statements: readonly string[];
  /** Make a string of their arguments, or read them as text: `STRINGIFY(a)`, `_Pragma("a")`. */
  readonly stringifiers: readonly string[];
  readonly typedefs: readonly string[];
}

const PARROT_NAMES: DialectNames = {
  attributes: [
    ...['PARROT_API', 'PARROT_DATA', 'PARROT_EXPORT', 'PARROT_*_EXPORT', 'PARROT_DEPRECATED'],
    ...['PARROT_INLINE', 'PARROT_NOINLINE', 'PARROT_HOT', 'PARROT_COLD', 'PARROT_MALLOC'],
    ...['PARROT_*_RETURN_NULL', 'PARROT_*_RESULT', 'PARROT_PURE_FUNCTION', 'PARROT_CONST_FUNCTION'],
    ...['PARROT_DOES_NOT_RETURN*', 'PARROT_OBSERVER', 'PARROT_EXPOSED', 'FUNC_MODIFIES'],
    ...['PARROT_NO_ADDRESS_SAFETY_ANALYSIS', '__attribute*', '__declspec', '__extension__'],
    ...['__inline', '__inline__', '__restrict', '__restrict__', '__volatile__', '__const'],
    ...['__cdecl', '__stdcall', '__fastcall', '_cdecl', '_stdcall', '__thread', '_Noreturn'],
  ],
  parameterWrappers: ['ARGIN*', 'ARGOUT*', 'ARGMOD*', 'ARGFREE*', 'SHIM', 'NOTNULL', 'NULLOK'],
  parameters: ['PARROT_INTERP', 'SHIM_INTERP', 'NULLOK_INTERP'],
  statements: ['ASSERT_ARGS', 'UNUSED', 'EMBED_API_CALLIN', 'EMBED_API_CALLOUT', 'DECL_*'],
  stringifiers: [
    ...['STRINGIFY', 'EXPAND_AND_STRINGIFY', 'G_STRINGIFY', '__STRING', '__XSTRING'],
    ...['__stringify', '__has_include', '__has_include_next', '_Pragma'],
  ],
  typedefs: [
    ...['INTVAL', 'UINTVAL', 'FLOATVAL', 'HUGEINTVAL', 'UHUGEINTVAL', 'HUGEFLOATVAL', 'STRING'],
    ...['PMC', 'PObj', 'Interp', 'Hash', 'VTABLE', 'DPOINTER', 'PIOOFF_T', 'PIOHANDLE'],
    ...['Parrot_Int', 'Parrot_Int1', 'Parrot_Int2', 'Parrot_Int4', 'Parrot_Int8', 'Parrot_UInt*'],
    ...['Parrot_Float', 'Parrot_Interp', 'Parrot_PMC', 'Parrot_String', 'Parrot_Opcode'],
    ...['*_t', 'FILE', 'va_list', 'jmp_buf', 'bool', '_Bool', 'DWORD', 'HANDLE'],
  ],
};

/** Words that begin a member of a `pmclass`. */
export const PMC_MEMBER_WORDS = new Set(['VTABLE', 'METHOD', 'PCCMETHOD', 'MULTI', 'ATTR']);

/** Calls in a PMC whose arguments each name their type: `RETURN(INTVAL x)`. */
export const PMC_TYPED_CALLS = new Set(['RETURN', 'PCCRETURN', 'PCCINVOKE']);

/** Words that go before a target in an op: `goto OFFSET($3)`. */
export const OP_FLOW_WORDS = new Set(['goto', 'expr', 'restart']);

/** Lines of their own that fence plain C in a PMC or ops file. */
export const PREAMBLE_MARKER = /^(?:BEGIN|END)_(?:OPS|PMC_HEADER)_PREAMBLE$/;

export type NameTest = (name: string) => boolean;

/** Tests a name against a list in which `*` stands for any text. */
export function nameMatcher(globs: readonly string[]): NameTest {
  const escaped = globs.map((glob) => glob.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*'));
  const expression = new RegExp(`^(?:${escaped.join('|')})$`);
  return (name) => expression.test(name);
}

export class Dialect {
  readonly isAttribute: NameTest;
  readonly isParameterWrapper: NameTest;
  readonly isParameter: NameTest;
  readonly isStatement: NameTest;
  readonly isStringifier: NameTest;
  readonly isTypedef: NameTest;
  readonly stringifiers: readonly string[];

  /** `own` adds a project's names to Parrot's. */
  constructor(own: Partial<DialectNames> = {}) {
    const matcher = (list: keyof DialectNames): NameTest =>
      nameMatcher([...PARROT_NAMES[list], ...(own[list] ?? [])]);
    this.isAttribute = matcher('attributes');
    this.isParameterWrapper = matcher('parameterWrappers');
    this.isParameter = matcher('parameters');
    this.isStatement = matcher('statements');
    this.isStringifier = matcher('stringifiers');
    this.stringifiers = [...PARROT_NAMES.stringifiers, ...(own.stringifiers ?? [])];
    this.isTypedef = matcher('typedefs');
  }
}
