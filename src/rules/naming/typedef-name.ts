import { defineRule } from '../../engine/rule.js';
import { entitiesOf } from './shared/entities.js';
import { isGoodName, matchesAny, toSnakeCase } from './shared/patterns.js';

interface Options {
  readonly strict: boolean;
  readonly allow: readonly string[];
}

/** The first part is a capitalised word or an abbreviation of up to five letters. */
const STANDARD = /^[A-Z](?:[a-z\d]*|[A-Z\d]{1,4})(?:_[a-z\d]+)*$/;
const ESTABLISHED = /^[A-Z][A-Z\d_]*$|_t$|^Parrot_/;

/** Types of the system, yacc or lex, which a project defines where they are missing. */
const GIVEN_NAME = /^(?:bool|_Bool|u_?(?:char|short|int|long)|va_list|yy\w+)$/;

export const typedefName = defineRule<Options>({
  id: 'typedef-name',
  group: 'naming',
  level: 'should',
  languages: ['c'],
  options: {
    strict: {
      default: false,
      description: "Also report Parrot's established forms: `INTVAL`, `opcode_t`, `Parrot_Interp`",
    },
    allow: { default: [], description: 'Names that pass; `*` stands for any text' },
  },
  docs: {
    summary: 'Name a typedef like `Foo_bar` or `IO_foo`',
    reason:
      'One capital at the start tells a type from a variable and from a macro. A short ' +
      'abbreviation that comes first may be all capitals. Typedefs inside functions are free, and so ' +
      "are stand-ins for the system's, such as `bool` and `u_char`.",
    section: 'pdd07, Naming Conventions',
    examples: [{ bad: 'typedef int stackDepth;\n', good: 'typedef int Stack_depth;\n' }],
  },
  create: ({ c, source, options, report }) => ({
    file() {
      if (!source.text.includes('typedef')) return;
      for (const { kind, name } of entitiesOf(c)) {
        if (kind !== 'typedef' || STANDARD.test(name.text) || GIVEN_NAME.test(name.text)) continue;
        if (!options.strict && ESTABLISHED.test(name.text)) continue;
        if (matchesAny(options.allow, name.text)) continue;
        const wanted = standardForm(name.text);
        const message = isGoodName(wanted, name.text, c)
          ? `Name this type like \`${wanted}\``
          : 'Name this type with one capital, and underscores between words, like `Foo_bar`';
        report({ at: name, message });
      }
    },
  }),
});

function standardForm(name: string): string {
  const bare = name.replace(/^_+|_t$|_$/g, '');
  const abbreviation = /^[A-Z][A-Z\d]{1,4}(?=_|[A-Z][a-z]{2})/.exec(bare)?.[0] ?? bare.charAt(0);
  return abbreviation.toUpperCase() + toSnakeCase(bare).slice(abbreviation.length);
}
