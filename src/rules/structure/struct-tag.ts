import { defineRule, unsafeFix } from '../../engine/rule.js';
import { tagKeywordOf, tagOf } from '../../languages/c/recognize/tags.js';
import { type Token, tokenAfter, tokenBefore } from '../../languages/c/token.js';
import type { TokenizedFile } from '../../languages/c/tokenized-file.js';
import { wordsOf } from '../../project/c/header.js';
import { includedHeaders } from '../../project/c/included-headers.js';
import { FileFinder } from '../../project/c/macros/file-finder.js';
import { type FileContext, perFile } from '../../project/per-file.js';
import { type Edit, insert } from '../../source/span.js';
import { mayBeSystemTag } from './shared/library-tags.js';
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
      'again at each use, and an anonymous member cannot have one. The fix takes ' +
      "the typedef's name, unless the project or the C or POSIX library has that tag already. It " +
      'is unsafe because another library may have it.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'typedef struct {\n    int depth;\n} Stack;\n',
        good: 'typedef struct Stack {\n    int depth;\n} Stack;\n',
      },
    ],
  },
  create(context) {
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
          const tag = name && !isTaken(name, context) ? name : undefined;
          context.report({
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

/** A tag may be defined only once in all the files that are compiled together. */
function isTaken(name: string, context: FileContext): boolean {
  const { c, path } = context.document;
  if (mayBeSystemTag(name) || claimsTag(c, name)) return true;
  const files = otherFiles(context);
  const others =
    c.type.kind === 'header'
      ? files.holding(name)
      : [...includedHeaders(context).headers]
          .filter((header) => wordsOf(header).has(name))
          .map((header) => files.at(header.path));
  return others.some((other) => other && other.path !== path && claimsTag(other.c, name));
}

const otherFiles = perFile(({ project }) => new FileFinder(project));

/** `struct name {`, `union name` or `enum name`. A mere `struct name *p` agrees with the fix. */
function claimsTag(c: TokenizedFile, name: string): boolean {
  return c.tokensNamed(name).some((token) => {
    const open = tokenAfter(token);
    return (open && tagOf(open) === token) || /^(?:union|enum)$/.test(token.previous?.text ?? '');
  });
}
