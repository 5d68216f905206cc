import { type NameTest, nameMatcher } from '../dialect.js';

/** The most that a call can do to a variable that is its argument. */
export type Effect = 'reads' | 'assigns' | 'anything';

/** Parrot's macros that leave their arguments as they are. The build generates several families. */
const READERS = [
  ...['VTABLE_*', 'SET_ATTR_*', 'SETATTR_*', 'PARROT_ASSERT*', 'PARROT_GC_WRITE_BARRIER'],
  ...['PObj_*', 'PMC_IS_*', 'PMC_data', 'PMC_data_typed', 'PMC_metadata', 'PMC_*_val', 'Buffer_*'],
  ...['STRING_*', 'CONST_STRING*', 'STREQ', 'STRNEQ', 'UNUSED', 'LIKELY', 'UNLIKELY', 'REG_*'],
  ...['CTX_REG_*', 'CURRENT_CONTEXT', 'CONTEXT', 'INTVAL2PTR', 'PTR2*', 'ASSERT_ARGS'],
  ...['Parrot_*', 'mem_*'],
  // The PMC and ops compilers rewrite these.
  ...['RETURN', 'PCCRETURN', 'SUPER', 'DYNSUPER', 'ADDRESS', 'OFFSET'],
];

/** Variables that Parrot's macros and compilers use, though they are not given as arguments. */
export const IMPLICIT_VARIABLES: ReadonlySet<string> = new Set([
  'interp',
  'interpreter',
  'cur_opcode',
]);

let isReader: NameTest | undefined;

/** What Parrot's conventions say that a call does. Undefined for a name outside its families. */
export function customaryEffect(name: string, position: number): Effect | undefined {
  if (/^GET_?ATTR_/.test(name)) return position < 2 ? 'reads' : 'assigns';
  isReader ??= nameMatcher(READERS);
  // Each PMC has a `PARROT_CLASSNAME(pmc)` for its attributes.
  return isReader(name) || /^PARROT_[A-Z\d]+$/.test(name) ? 'reads' : undefined;
}
