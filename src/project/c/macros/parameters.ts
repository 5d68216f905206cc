import { isParameterOf, type Macro } from '../../../languages/c/directives.js';
import { hasCapital, looksLikeMacro } from '../../../languages/c/macro-names.js';
import type { Token } from '../../../languages/c/token.js';
import { type FileContext, perFile } from '../../per-file.js';
import { macrosInAnyHeader } from '../all-headers.js';
import { surroundingsOf } from '../surroundings.js';
import { type GivenArguments, givenAnywhere, givenInFile } from './given-arguments.js';
import { NAMES_A_TYPE, type Use, usesIn } from './parameter-uses.js';
import { type MacroScope, macroScope } from './scope.js';

const TAKES_NAMES = /^(?:offsetof|container_of|__builtin_(?:offsetof|types_compatible_p))$/;
/** Parrot's allocators are here for projects that hold none of its headers. */
const ENDS_WITH_NAME_OR_STRING =
  /^(?:(?:__builtin_)?va_(?:arg|start)|mem_\w+_typed\w*|_Static_assert|static_assert)$/;
const DEEPEST_FORWARDING = 20;
const DEEPEST_TYPE = 3;
/** In a header with more directives, a search for each macro would take quadratic time. */
const MOST_SEARCHED = 5000;

export const macroParameters = perFile((context) => new MacroParameters(context));

/** Tells which parameters of a file's macros stand for expressions. */
class MacroParameters {
  readonly #scope: MacroScope;
  readonly #verbatim = new Map<Macro, ReadonlySet<string>>();
  readonly #given = new Map<string, GivenArguments>();

  constructor(private readonly context: FileContext) {
    const { document, project } = context;
    this.#scope = macroScope(document.c, document.path, project);
  }

  usesIn(macro: Macro): readonly Use[] {
    return usesIn(macro, this.#scope.c.dialect);
  }

  /** Those in sight, or else of any header: few of Parrot's include what they need. */
  definitions(name: string): readonly Macro[] {
    const inSight = this.#scope.definitions(name);
    return inSight.length > 0 ? inSight : macrosInAnyHeader(this.#scope.project, name);
  }

  /** Whether nothing shows that parentheses around a use could break the code. */
  isExpression(use: Use, macro: Macro): boolean {
    const { text } = use.token;
    const rest = macro.parameters?.at(-1);
    // The `args` of GNU's `args...`.
    if (rest?.text === '...' && rest.previous?.text === text) return false;
    if (this.usesIn(macro).some(({ role, token }) => role === 'other' && token.text === text))
      return false;
    if (this.#isHandedOn(use, macro, 0) || this.#isGivenOther(use, macro)) return false;
    return !this.#scope.c.macros.copies(use.token);
  }

  #isGivenOther(use: Use, macro: Macro): boolean {
    const { token, role } = use;
    const { c, project } = this.#scope;
    const name = macro.name.text;
    const positionOf = (word: Token | undefined): number =>
      macro.parameters?.findIndex(({ text }) => text === word?.text) ?? -1;
    const position = positionOf(token);
    // In `t * n`, `n` is declared if `t` is a type.
    const typePosition = token.previous?.text === '*' ? positionOf(token.previous.previous) : -1;
    const isFirst = token === macro.body[0];
    const isValue = role === 'operand' && isWholeValue(token, macro);
    const shows = ({ others, strings, startsWithName }: GivenArguments): boolean =>
      others.has(position) ||
      others.has(typePosition) ||
      (isValue && strings.has(position)) ||
      (isFirst && startsWithName);
    const own = this.#given.get(name) ?? givenInFile(this.#scope, name);
    this.#given.set(name, own);
    if (shows(own)) return true;
    // The search of other files is slow, so it is made only where more than a value could fit.
    const isOpen = isFirst || isValue || typePosition >= 0 || this.#mayBeType(use, 0);
    if (!isOpen || c.type.kind !== 'header') return false;
    return c.directives.length > MOST_SEARCHED || shows(givenAnywhere(project, name));
  }

  /** Whether a type would fit here, or where a macro that gets this use as an argument puts it. */
  #mayBeType({ token, call }: Use, depth: number): boolean {
    if (fitsType(token)) return true;
    if (!call || depth > DEEPEST_TYPE) return false;
    return this.definitions(call.callee.text).some((macro) => {
      const name = macro.parameters?.[call.position]?.text;
      return this.usesIn(macro).some(
        (use) => use.token.text === name && this.#mayBeType(use, depth + 1),
      );
    });
  }

  /** Whether a use is the argument of a macro that needs it, or may need it, just as written. */
  #isHandedOn({ token, call }: Use, caller: Macro, depth: number): boolean {
    if (!call) return false;
    const { callee, position } = call;
    if (ENDS_WITH_NAME_OR_STRING.test(callee.text) && token.next?.text === ')') return true;
    if (callee.previous?.text === '##')
      return hasCapital(callee.text + callee.previous.previous?.text);
    if (isParameterOf(caller, callee.text)) return true;
    return this.#needsAsWritten(callee.text, position, token, caller, depth);
  }

  #needsAsWritten(
    name: string,
    position: number,
    argument: Token,
    caller: Macro,
    depth: number,
  ): boolean {
    if (TAKES_NAMES.test(name) || depth > DEEPEST_FORWARDING) return true;
    const macros = name === caller.name.text ? [] : this.definitions(name);
    if (macros.length === 0) {
      if (NAMES_A_TYPE.test(argument.text)) return hasCapital(name) || this.#mayBeLost(name);
      return looksLikeMacro(name);
    }
    return macros.some((macro) => {
      const { parameters, body } = macro;
      if (!parameters)
        return this.#needsAsWritten(body.at(-1)?.text ?? '', position, argument, macro, depth + 1);
      const parameter = parameters[position];
      return !parameter || this.#verbatimParameters(macro, depth + 1).has(parameter.text);
    });
  }

  #mayBeLost(name: string): boolean {
    return surroundingsOf(this.context).mayBeInMissingHeader(name);
  }

  #verbatimParameters(macro: Macro, depth: number): ReadonlySet<string> {
    const known = this.#verbatim.get(macro);
    if (known) return known;
    const names = new Set(['...']);
    // Set first, as macros may call each other.
    this.#verbatim.set(macro, names);
    for (const use of this.usesIn(macro)) {
      const { role, token } = use;
      if (role === 'other' || role === 'verbatim' || this.#isHandedOn(use, macro, depth))
        names.add(token.text);
    }
    return names;
  }
}

/** All that is assigned, returned or listed, which may be braces, a string or nothing. */
function isWholeValue({ previous, next, index }: Token, { body }: Macro): boolean {
  const isLast = index === body.at(-1)?.index;
  return (
    /^(?:[={,)]|return)$/.test(previous?.text ?? '') && (isLast || /^[;,}]$/.test(next?.text ?? ''))
  );
}

/** `sizeof (p)`, `(p)x`, `(p *x` or `, p[4]`. */
function fitsType({ previous, next, directive }: Token): boolean {
  if (previous?.text === '(' && next?.text === ')') {
    const after = next.next?.directive === directive ? next.next : undefined;
    return (
      /^_*(?:size|align|type)of/i.test(previous.previous?.text ?? '') || after?.kind === 'name'
    );
  }
  const isDeclarator = next?.text === '[' || (next?.text === '*' && next.next?.kind !== 'number');
  return isDeclarator && /^[(,;{]$/.test(previous?.text ?? '');
}
