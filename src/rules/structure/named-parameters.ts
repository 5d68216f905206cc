import { defineRule, type RuleContext, unsafeFix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import {
  declaredName,
  innerDeclarator,
  type Signature,
  signaturesOf,
} from '../../languages/c/declarations.js';
import { looksLikeMacro } from '../../languages/c/macro-names.js';
import { definitionsIn, hasFunctionMacro } from '../../languages/c/recognize/own-macros.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { type Edit, insert } from '../../source/span.js';
import {
  clashingNames,
  isReservedIn,
  namesElsewhere,
  parameterNames,
} from './shared/parameter-names.js';
import { definitionsOf } from './shared/prototypes.js';

export const namedParameters = defineRule({
  id: 'named-parameters',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Name every parameter in a prototype',
    reason:
      'A type alone does not say what to pass. Pointers to functions are left alone, and so is a ' +
      'word that may be a macro for a whole parameter, like `PARROT_INTERP`. The fix copies the names ' +
      'of the definition, in whichever file that is. It is unsafe because one may be a macro to ' +
      'a file that includes this one.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'static int twice(int);\n\nstatic int\ntwice(int n)\n{\n    return n * 2;\n}\n',
        good: 'static int twice(int n);\n\nstatic int\ntwice(int n)\n{\n    return n * 2;\n}\n',
      },
    ],
  },
  create: (context) => ({
    nodes: {
      declaration(node) {
        const { c, report } = context;
        for (const prototype of signaturesOf(node)) {
          const parameters = prototype.parameters.children;
          if (prototype.role !== 'function' || parameters.every((one) => !isUnnamed(one, c)))
            continue;
          if (hasFunctionMacro(c, prototype.name.text)) continue;
          const names = namesToCopy(prototype, context);
          for (const [position, parameter] of parameters.entries()) {
            if (!isUnnamed(parameter, c)) continue;
            const name = names[position];
            report({
              at: parameter,
              message: `Name this parameter${name ? ` \`${name}\`, as the definition does` : ''}`,
              fix: name ? unsafeFix(addName(parameter, name)) : undefined,
            });
          }
        }
      },
    },
  }),
});

function isUnnamed(parameter: CNode, c: CFile): boolean {
  if (parameter.type !== 'parameter_declaration' || declaredName(parameter)) return false;
  const type = parameter.child('type');
  if (!type || type.type === 'parameter_macro') return false;
  const { text, kind } = parameter.last;
  if (parameter.first !== parameter.last) {
    // A last word that the parser set aside as an attribute may be the name.
    return kind !== 'name' || parameter.last === type.last;
  }
  if (kind === 'keyword') return text !== 'void';
  if (c.dialect.isTypedef(text)) return true;
  return !looksLikeMacro(text) && !/INTERP|THX/.test(text) && !definitionsIn(c).has(text);
}

/** The names on which the definitions agree, by position, without those that are in use already. */
function namesToCopy(prototype: Signature, context: RuleContext): (string | undefined)[] {
  const { c } = context;
  const { name, parameters, isStatic } = prototype;
  const own = definitionsOf(c).get(name.text);
  const all = own ? [parameterNames(own)] : isStatic ? [] : namesElsewhere(context, name.text);
  const [first = [], ...others] = all.filter(({ length }) => length === parameters.children.length);
  // As a parameter, a name would hide the type or the macro that it is here.
  const words = clashingNames(parameters, c);
  const isFree = (one: string): boolean =>
    !words.some(({ text }) => text === one) && (own !== undefined || !isReservedIn(c, one));
  return first.map((one, at) =>
    one && isFree(one) && others.every((names) => names[at] === one) ? one : undefined,
  );
}

function addName(parameter: CNode, name: string): Edit {
  let place = parameter.child('declarator');
  for (let inner = place; inner; inner = innerDeclarator(inner)) place = inner;
  if (place && place.type !== 'abstract_pointer_declarator') {
    const touchesWord =
      place.first.previous?.end === place.start && place.first.previous.kind !== 'punct';
    return insert(place.start, touchesWord ? ` ${name}` : name);
  }
  const { last } = place ?? parameter.children.at(-1) ?? parameter;
  return insert(last.end, last.text === '*' ? name : ` ${name}`);
}
