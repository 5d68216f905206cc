import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { declaredName, derivation } from '../../languages/c/declarations.js';
import { macroOf } from '../../languages/c/directives.js';
import { itemsNaming } from '../../languages/c/pod-item.js';
import { includeGuards } from '../../languages/c/recognize/include-guard.js';
import { functionAround } from '../../languages/c/scope/variables.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import type { Comment, Token } from '../../languages/c/token.js';
import { partitionPoint } from '../../source/span.js';

interface Entity {
  readonly kind: 'macro' | 'variable' | 'structure' | 'union' | 'enumeration';
  readonly name: Token;
  readonly first: Token;
  readonly last: Token;
}

const TYPE_KINDS: Readonly<Record<string, Entity['kind']>> = {
  struct_specifier: 'structure',
  union_specifier: 'union',
  enum_specifier: 'enumeration',
};

export const entityComment = defineRule({
  id: 'entity-comment',
  group: 'docs',
  level: 'must',
  optIn: true,
  languages: ['c'],
  docs: {
    summary: 'Give each non-local structure, macro and variable a comment',
    reason:
      'Every named entity outside a function needs a comment that explains its purpose: above ' +
      'it, beside it, or as a POD `=item`. A comment above an unbroken run of entities, or above ' +
      'the `#if` that they open, covers them all, and a name defined twice needs only one. The ' +
      'include guard needs none. Functions are left to `function-docs`.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: '#define STACK_CHUNK 256\n',
        good: '/* How many entries are allocated at a time. */\n#define STACK_CHUNK 256\n',
      },
    ],
  },
  create: ({ c, document, report }) => ({
    file() {
      const entities = [...macroEntities(c), ...c.tree.handWritten.items.flatMap(declaredEntities)];
      entities.sort((a, b) => a.first.index - b.first.index);
      const explained = new Set<string>();
      const runEnds = new Set<Token>();
      for (const entity of entities) {
        if (isIntroduced(entity.first, runEnds, c)) runEnds.add(entity.last);
        if (runEnds.has(entity.last) || hasCommentBeside(entity, c))
          explained.add(entity.name.text);
      }
      for (const { kind, name } of entities) {
        if (explained.has(name.text) || itemsNaming(name.text, document).length > 0) continue;
        explained.add(name.text);
        report({
          at: name,
          message: `Add a comment that says what the ${kind} \`${name.text}\` is for`,
        });
      }
    },
  }),
});

function macroEntities(c: CFile): Entity[] {
  const guards = new Set(includeGuards(c).map(({ name }) => name.text));
  return c.directives.flatMap((directive) => {
    const name = directive.branch?.isDead ? undefined : macroOf(directive)?.name;
    const [first, last] = [directive.tokens[0], directive.tokens.at(-1)];
    if (!name || !first || !last || guards.has(name.text) || functionAround(c, first)) return [];
    return [{ kind: 'macro', name, first, last }];
  });
}

function declaredEntities(item: CNode): Entity[] {
  const { first, last } = item;
  const type = item.type in TYPE_KINDS ? item : item.child('type');
  const declarators = item.childrenOf('declarator');
  const kind = type?.child('body') && TYPE_KINDS[type.type];
  if (type && kind) {
    const name = (declaredName(declarators[0]) ?? type.child('name'))?.first;
    return name ? [{ kind, name, first, last }] : [];
  }
  if (item.type !== 'declaration') return [];
  return declarators.flatMap((declarator) => {
    const name = declaredName(declarator)?.first;
    const isFunction = derivation(declarator)?.type === 'function_declarator';
    return name && !isFunction ? [{ kind: 'variable', name, first, last }] : [];
  });
}

/** Whether a comment stands above a token, or above the run of entities or the `#if` it follows. */
function isIntroduced(token: Token, runEnds: ReadonlySet<Token>, c: CFile): boolean {
  for (let first: Token | undefined = token; first; ) {
    const previous: Token | undefined = first.previous;
    const comment = c.commentsIn({ start: previous?.end ?? 0, end: first.start }).at(-1);
    if (comment && c.startsLine(comment) && isExplanation(comment)) return true;
    if (!previous) return false;
    if (runEnds.has(previous) && first.line - previous.line <= 1) return true;
    first = previous.directive?.name.startsWith('if') ? previous.directive.tokens[0] : undefined;
  }
  return false;
}

/** On its first or last line. */
function hasCommentBeside({ first, last }: Entity, c: CFile): boolean {
  const { comments } = c;
  return [first, last].some(({ start, line }) => {
    const next = comments[partitionPoint(comments, (comment) => comment.start < start)];
    return next?.line === line && isExplanation(next);
  });
}

const isExplanation = ({ text }: Comment): boolean =>
  !/HEADERIZER|Copyright|parrot-lint-|\n=head1 /.test(text);
