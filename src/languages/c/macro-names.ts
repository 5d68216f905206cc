// What the spelling of a name says about it. To look for its definition, ask `c.macros`.

const UPPER_CASE = /^[_$]*[A-Z][A-Z\d_$]*$/;

/** `BUFFER_SIZE`, `X`. */
export const isUpperCase = (name: string): boolean => UPPER_CASE.test(name);

/** Most likely a macro: `BUFFER_SIZE`, `__packed`, a template's `@name@`. Not the `T` of a type. */
export function looksLikeMacro(name: string): boolean {
  return (name.length > 1 && isUpperCase(name)) || name.startsWith('__') || name.startsWith('@');
}

/** Upper case at its start or end, as many macros are: `PMC_data`, `flag_SET`. Also `va_arg`. */
export function mayBeMacroName(name: string): boolean {
  return !name.startsWith('Parrot_') && /^[_$]*[A-Z](?:[A-Z\d_$]|$)|_[A-Z]{2,}$|^va_/.test(name);
}

/** The widest test: a name without a capital letter is not worth a search for its `#define`. */
export const hasCapital = (name: string): boolean => /[A-Z]/.test(name);

/** `PARROT_DYNEXT_EXPORT`, `LUA_API`: by custom, such a macro makes a function public. */
export const isExportMacro = (name: string): boolean => /_(?:EXPORT|API)$/.test(name);

/** `assert` is a word of the name: `lua_assert`, `ASSERT_MSG`, `AssertTrue`, but not `DEASSERT`. */
export const isAssertion = (name: string): boolean =>
  /(?:(?<![A-Za-z])assert|Assert)(?![a-z])|(?<![A-Z])ASSERT(?![A-Z])/.test(name);
