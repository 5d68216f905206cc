import { defineRule, type Fix, unsafeFix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { declaredName, type Signature, signaturesOf } from '../../languages/c/declarations.js';
import { hasCapital } from '../../languages/c/macro-names.js';
import { declaredType } from '../../languages/c/scope/declared-types.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { isMemberOperator, type Token, tokenAfter } from '../../languages/c/token.js';
import {
  isNamedElsewhere,
  mentionsElsewhere,
  mentionsWithArguments,
} from '../../project/c/mentions.js';
import { surroundingsOf } from '../../project/c/surroundings.js';
import type { FileContext } from '../../project/per-file.js';
import { insert, replace, through } from '../../source/span.js';
import { signaturesNamed } from '../shared/signatures.js';
import { definitionsOf } from './shared/prototypes.js';

const NARROW_TYPE = /\b(?:char|short|float|_Bool|bool|u?int(?:8|16)_t)\b/;

export const ansiPrototype = defineRule({
  id: 'ansi-prototype',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Declare parameters in the parentheses, and write `f(void)` for none',
    reason:
      'Neither `f()` nor a K&R definition is a prototype, so the compiler checks no call against ' +
      'it. PMC methods and ops have a syntax of their own and are left alone, as is the branch of an ' +
      '`#if` for compilers without prototypes. The fix is unsafe: ' +
      'calls that went unchecked may no longer compile, and `char`, `short` and `float` ' +
      'arguments are no longer promoted. There is none where the project shows such a call, ' +
      'or uses `f()` as a callback, whose type may have parameters.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'int\ndepth()\n{\n    return 0;\n}\n',
        good: 'int\ndepth(void)\n{\n    return 0;\n}\n',
      },
      {
        bad: 'int\ntwice(n)\n    int n;\n{\n    return n * 2;\n}\n',
        good: 'int\ntwice(int n)\n{\n    return n * 2;\n}\n',
      },
    ],
  },
  create(context) {
    const { c, report } = context;
    let givenArguments: ReadonlySet<string> | undefined;
    const checkEmpty = (signature: Signature): void => {
      const { name, parameters, body } = signature;
      givenArguments ??= namesGivenArguments(c);
      const mayTakeSome =
        givenArguments.has(name.text) || hasArgumentsElsewhere(signature, context);
      const isKnown = !mayTakeSome && (body !== undefined || definitionsOf(c).has(name.text));
      const ifNone = isKnown ? 'Write' : 'List the parameters, or if there are none write';
      const edit =
        c.commentsIn(parameters).length > 0
          ? insert(parameters.first.end, 'void')
          : replace(parameters, '(void)');
      report({
        at: parameters,
        message: `${ifNone} \`${name.text}(void)\``,
        fix: mayTakeSome || isCallback(signature, context) ? undefined : unsafeFix(edit),
      });
    };
    const check = (node: CNode): void => {
      for (const signature of signaturesOf(node)) {
        const { role, name, parameters } = signature;
        if (role !== 'function' || isForOldCompilers(node.first)) continue;
        if (parameters.first.next === parameters.last) {
          checkEmpty(signature);
        } else if (isOldStyle(signature, c)) {
          report({
            at: parameters,
            message: `Declare the parameters of \`${name.text}\` inside its parentheses`,
            fix: mayConflict(signature, context) ? undefined : moveDeclarations(signature, c),
          });
        }
      }
    };
    return { nodes: { function_definition: check, declaration: check } };
  },
});

/** The `#else` of `#if __STDC__`, or the like. */
function isForOldCompilers({ branch }: Token): boolean {
  const [first] = branch?.conditional.branches ?? [];
  const tokens = first?.directive.tokens ?? [];
  if (!tokens.some(({ text }) => /^_*STD_?C_*$|PROTOTYPES$/.test(text))) return false;
  const isNegated = tokens.some(({ text }) => text === '!' || text === 'ifndef');
  return (branch === first) === isNegated;
}

function namesGivenArguments({ tokens }: CFile): Set<string> {
  const names = tokens.filter(({ kind, next }) => {
    const argument = kind === 'name' && next?.text === '(' ? next.next : undefined;
    return (
      argument && argument.text !== ')' && (argument.text !== 'void' || argument.next?.text !== ')')
    );
  });
  return new Set(names.map(({ text }) => text));
}

const isShared = ({ isStatic }: Signature, c: CFile): boolean =>
  !isStatic || c.type.kind === 'header';

/** A second definition, such as another `main`, belongs to another program. */
function hasArgumentsElsewhere(signature: Signature, context: FileContext): boolean {
  if (!isShared(signature, context.document.c)) return false;
  const mentions = mentionsWithArguments(context, signature.name.text);
  return mentions.some((mention) => mention !== 'definition' || !signature.body);
}

/** `void on_stop()` fits `signal`, and `void on_stop(void)` does not. */
function isCallback(signature: Signature, context: FileContext): boolean {
  const { c } = context.document;
  const { text } = signature.name;
  if (
    c
      .tokensNamed(text)
      .some((use) => tokenAfter(use)?.text !== '(' && !isMemberOperator(use.previous))
  )
    return true;
  return isShared(signature, c) && mentionsElsewhere(context, text).has('value');
}

/** `f(c) char c;` is passed an `int`, so `f(char c)` conflicts with its other declarations. */
function mayConflict(signature: Signature, context: FileContext): boolean {
  const { c } = context.document;
  const { node, name } = signature;
  const { types } = surroundingsOf(context);
  const isPromoted = (declaration: CNode): boolean =>
    declaration.childrenOf('declarator').some((declarator) => {
      const type = types.expand(declaredType(declaration, declarator));
      return type?.layers.length === 0 && NARROW_TYPE.test(type.base);
    });
  if (!node.children.some((child) => child.type === 'declaration' && isPromoted(child)))
    return false;
  if (signaturesNamed(c, name.text).length > 1 || c.tokensNamed(name.text)[0] !== name) return true;
  return isShared(signature, c) && isNamedElsewhere(context, name.text);
}

function isOldStyle({ node, parameters, body }: Signature, c: CFile): boolean {
  if (!body || parameters.children.length === 0) return false;
  if (!parameters.children.every(({ first, last }) => first === last && first.kind === 'name')) {
    return false;
  }
  if (node.children.some(({ type }) => type === 'declaration')) return true;
  // With no declarations each is an `int`, unless it is a macro or a type.
  return parameters.children.every(
    ({ first: { text } }) => !hasCapital(text) && !c.dialect.isTypedef(text),
  );
}

function moveDeclarations({ node, parameters }: Signature, c: CFile): Fix | undefined {
  const declarations = node.children.filter(({ type }) => type === 'declaration');
  const whole = through(parameters, declarations.at(-1) ?? parameters);
  const next = parameters.last.next;
  const isPlain =
    (next === declarations[0]?.first || next?.text === '{') &&
    c.commentsIn(whole).length === 0 &&
    c.tokensIn(whole).every(({ directive }) => !directive);
  if (!isPlain) return undefined;
  const declared = new Map<string | undefined, string>();
  for (const declaration of declarations) {
    const declarators = declaration.childrenOf('declarator');
    const type = c.source.text.slice(declaration.start, declarators[0]?.start).trim();
    for (const declarator of declarators) {
      declared.set(declaredName(declarator)?.first.text, `${type} ${c.source.slice(declarator)}`);
    }
  }
  const list = parameters.children.map(
    ({ first: { text } }) => declared.get(text) ?? `int ${text}`,
  );
  return unsafeFix(replace(whole, `(${list.join(', ')})`));
}
