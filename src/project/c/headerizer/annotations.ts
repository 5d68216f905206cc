import { type Declaration, squeezed } from './declaration.js';

/** What the headerizer works out from a function's parameter wrappers. */
export interface Annotations {
  /** The `__attribute__nonnull__` and `__attribute__format__` that follow the prototype. */
  readonly attributes: readonly string[];
  /** The `FUNC_MODIFIES` that follow those. */
  readonly modifies: readonly string[];
  /** The parameters that `ASSERT_ARGS` tests, by the names that they have in the body. */
  readonly asserted: readonly string[];
}

const NEVER_NULL = /\b(?:ARG(?:IN|IN_FORMAT|OUT|MOD|FREE_NOTNULL)|NOTNULL)\(/;
const WRITTEN_THROUGH = /\bARG(?:MOD|OUT)(?:_NULLOK)?\(([^)]+)\)/;

export function annotationsOf({ parameters, isPadded }: Declaration): Annotations {
  const attributes: string[] = [];
  const modifies: string[] = [];
  const asserted: string[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const position = index + 1;
    if (parameter.includes('ARGIN_FORMAT(')) {
      const firstValue = parameters[position] === '...' ? position + 1 : 0;
      attributes.push(`__attribute__format__(${position}, ${firstValue})`);
    }
    const isInterpreter = parameter === 'PARROT_INTERP' && !(isPadded && index === 0);
    if (isInterpreter || NEVER_NULL.test(parameter)) {
      attributes.push(`__attribute__nonnull__(${position})`);
      asserted.push(nameInBody(parameter));
    }
    const written = WRITTEN_THROUGH.exec(parameter)?.[1];
    if (written) {
      const star = written.lastIndexOf('*');
      modifies.push(`FUNC_MODIFIES(${star < 0 ? nameIn(parameter) : written.slice(star)})`);
    }
  }
  return { attributes, modifies, asserted };
}

/** The variable that a parameter of a definition declares. */
export function nameInBody(parameter: string): string {
  if (parameter === 'PARROT_INTERP') return 'interp';
  const name = /\b(?:PARROT|SHIM|NULLOK)_INTERP\b/.test(parameter) ? 'interp' : nameIn(parameter);
  return /\bSHIM(?:\(|_INTERP)/.test(parameter) ? `${name}_unused` : name;
}

/** The name of a pointer to a function, or else the last word outside square brackets. */
function nameIn(parameter: string): string {
  const plain = /^\w+\([\w *]*\b(\w+)\)$/.exec(parameter)?.[1];
  if (plain !== undefined) return plain;
  const code = squeezed(parameter).replace(/\[[^\]]*\]/g, '');
  return (/\(\*+(?:const )?(\w+)\)\(/.exec(code) ?? /\b(\w+)\)*$/.exec(code))?.[1] ?? '';
}
