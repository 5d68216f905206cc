import { defineRule, unsafeFix } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { tagKeywordOf, tagOf } from '../../languages/c/recognize/tags.js';
import { type Token, tokenAfter, tokenBefore } from '../../languages/c/token.js';
import { type Edit, insert } from '../../source/span.js';
import { isInTypedef, plainNamesAfter } from './shared/structures.js';

export const structTag = defineRule({
  id: 'struct-tag',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Give every structure type a tag',
    reason:
      'Only a structure with a tag can be declared ahead of its definition, and debuggers show ' +
      'it by that name. In a macro only a `typedef` is reported, since a tag would be defined ' +
      "again at each use, and an anonymous member cannot have one. The fix takes the typedef's name; it is unsafe because another file " +
      'may use that tag for something else.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'typedef struct {\n    int depth;\n} Stack;\n',
        good: 'typedef struct Stack {\n    int depth;\n} Stack;\n',
      },
    ],
  },
  create({ c, report }) {
    let tags: ReadonlySet<string> | undefined;
    return {
      tokens: {
        '{'(open) {
          const keyword = tagKeywordOf(open);
          if (keyword?.text !== 'struct' || tagOf(open)) return;
          const isTypedef = isInTypedef(keyword);
          if (keyword.directive && !isTypedef) return;
          // With a tag, an anonymous member would no longer be one.
          if (!isTypedef && open.pair && tokenAfter(open.pair)?.text === ';') return;
          const name = isTypedef && !keyword.directive ? plainNamesAfter(open)[0]?.text : undefined;
          tags ??= definedTags(c);
          const tag = name && !tags.has(name) ? name : undefined;
          report({
            at: keyword,
            message: `Give this structure a tag${tag ? `: \`struct ${tag}\`` : ''}`,
            fix: tag ? unsafeFix(tagEdit(tag, tokenBefore(open) ?? keyword)) : undefined,
          });
        },
      },
    };
  },
});

/** The tag goes after the keyword and its attributes. */
function tagEdit(tag: string, { end, next }: Token): Edit {
  return insert(end, next?.start === end ? ` ${tag} ` : ` ${tag}`);
}

function definedTags({ tokens }: CFile): Set<string> {
  return new Set(tokens.flatMap((token) => tagOf(token)?.text ?? []));
}
