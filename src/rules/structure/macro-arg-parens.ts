import { defineRule, type RuleContext, unsafeFix } from '../../engine/rule.js';
import { looksLikeMacro } from '../../languages/c/dialect.js';
import { type Macro, macroOf } from '../../languages/c/directives.js';
import { macrosOf } from '../../languages/c/recognize/own-macros.js';
import { macrosInAnyHeader } from '../../project/c/all-headers.js';
import { MacroBody, type Use } from '../../project/c/macros/parameter-uses.js';
import { replace } from '../../source/span.js';

export const macroArgParens = defineRule<{ exemptEndings: readonly string[] }>({
  id: 'macro-arg-parens',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    exemptEndings: { default: [], description: 'Leave alone the macros whose names end so' },
  },
  docs: {
    summary: "Put a macro's parameters in parentheses where its body uses them",
    reason:
      'An argument such as `a + b` otherwise binds to the operators around it. A parameter that ' +
      'is not an expression is left alone: one beside `#` or `##`, a type, member, label, ' +
      'declared or called name, operator or block, and one handed to a macro that uses it so. ' +
      'A flag macro (`_TEST`, `_SET`, `_CLEAR`) may hand a parameter bare to a macro that wraps it. ' +
      'The fix is unsafe because callers may rely on the old binding.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: '#define TWICE(n) (2 * n)\n', good: '#define TWICE(n) (2 * (n))\n' }],
  },
  create(context) {
    let reader: MacroReader | undefined;
    return {
      directive(directive) {
        if (directive.name !== 'define' || directive.tokens[3]?.text !== '(') return;
        const macro = macroOf(directive);
        if (!macro?.parameters?.length) return;
        if (context.options.exemptEndings.some((end) => macro.name.text.endsWith(end))) return;
        reader ??= new MacroReader(context);
        for (const { token } of reader.bareUses(macro)) {
          context.report({
            at: token,
            message: `Put the macro parameter in parentheses: \`(${token.text})\``,
            fix: unsafeFix(replace(token, `(${token.text})`)),
          });
        }
      },
    };
  },
});

const TAKES_NAMES = /^(?:offsetof|__builtin_(?:offsetof|types_compatible_p))$/;
/** Parrot's allocators are here for projects that hold none of its headers. */
const ENDS_WITH_NAME = /^(?:(?:__builtin_)?va_(?:arg|start)|mem_\w+_typed\w*)$/;
const NAMES_A_TYPE = /^_*(?:T|TYPE|type|member|field)_*$/;
const DEEPEST_FORWARDING = 20;

/** Follows parameters into the macros that they are handed to. */
class MacroReader {
  readonly #uses = new Map<Macro, readonly Use[]>();
  readonly #verbatim = new Map<Macro, ReadonlySet<string>>();
  readonly #fromHeaders = new Map<string, Macro | undefined>();

  constructor(private readonly context: RuleContext<unknown>) {}

  bareUses(macro: Macro): Use[] {
    const uses = this.#usesOf(macro);
    const bare = uses.filter(({ role }) => role === 'operand' || role === 'argument');
    if (bare.length === 0) return bare;
    const others = new Set(uses.filter(({ role }) => role === 'other').map(nameOf));
    const rest = macro.parameters?.at(-1);
    // The `args` of GNU's `args...`.
    if (rest?.text === '...' && rest.previous) others.add(rest.previous.text);
    return bare.filter(
      (use) =>
        !others.has(nameOf(use)) &&
        !this.#isHandedOn(use, macro, 0) &&
        !this.#isWrappedByCallee(use, macro),
    );
  }

  #usesOf(macro: Macro): readonly Use[] {
    const uses = this.#uses.get(macro) ?? new MacroBody(macro, this.context.c.dialect).uses;
    this.#uses.set(macro, uses);
    return uses;
  }

  /** A family of flag macros leaves the parentheses to the one that all the others call. */
  #isWrappedByCallee({ call }: Use, caller: Macro): boolean {
    if (!call || !/_(?:TEST|SET|CLEAR)$/.test(caller.name.text)) return false;
    const macro = this.#definitionOf(call.callee.text);
    const parameter = macro?.parameters?.[call.position]?.text;
    if (!macro || !parameter) return false;
    return this.#usesOf(macro).every((use) => nameOf(use) !== parameter || use.role !== 'operand');
  }

  /** Whether a use is the argument of a macro that needs it, or may need it, just as written. */
  #isHandedOn({ token, call }: Use, caller: Macro, depth: number): boolean {
    if (!call) return false;
    const { callee, position } = call;
    if (TAKES_NAMES.test(callee.text)) return true;
    if (ENDS_WITH_NAME.test(callee.text) && token.next?.text === ')') return true;
    if (callee.previous?.text === '##')
      return /[A-Z]/.test(callee.text + callee.previous.previous?.text);
    const macro = this.#definitionOf(callee.text);
    if (!macro?.parameters || macro.name.text === caller.name.text) {
      return NAMES_A_TYPE.test(token.text)
        ? /[A-Z]/.test(callee.text)
        : looksLikeMacro(callee.text);
    }
    const parameter = macro.parameters[position];
    if (!parameter || depth > DEEPEST_FORWARDING) return true;
    return this.#verbatimParameters(macro, depth + 1).has(parameter.text);
  }

  #verbatimParameters(macro: Macro, depth: number): ReadonlySet<string> {
    const known = this.#verbatim.get(macro);
    if (known) return known;
    const names = new Set(['...']);
    // Set first, as macros may call each other.
    this.#verbatim.set(macro, names);
    for (const use of this.#usesOf(macro)) {
      const { role, token } = use;
      const isUnbracketed = role === 'settled' && !/^[([]$/.test(token.previous?.text ?? '');
      if (role === 'other' || isUnbracketed || this.#isHandedOn(use, macro, depth)) {
        names.add(token.text);
      }
    }
    return names;
  }

  #definitionOf(name: string): Macro | undefined {
    const { c, project } = this.context;
    const own = macrosOf(c).get(name);
    if (own) return own;
    if (!this.#fromHeaders.has(name)) {
      const macros = macrosInAnyHeader(project, name).filter(({ parameters }) => parameters);
      this.#fromHeaders.set(name, macros.sort((a, b) => b.body.length - a.body.length)[0]);
    }
    return this.#fromHeaders.get(name);
  }
}

const nameOf = ({ token }: Use): string => token.text;
