import { defineRule } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { tagKeywordOf, tagOf } from '../../languages/c/recognize/tags.js';
import { isMemberOperator, type Token } from '../../languages/c/token.js';
import {
  headerStructTypedefs,
  type StructTypedefs,
  structTypedefsOf,
} from '../../project/c/all-headers.js';
import { isSystemTag } from './shared/library-tags.js';
import { isInTypedef, plainNamesAfter } from './shared/structures.js';

export const structTypedef = defineRule({
  id: 'struct-typedef',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Give each structure a typedef with the same name as its tag',
    reason:
      'One name for one type spares the reader a look-up. The typedef may stand apart from the ' +
      "definition, in the same file or in any of the project's headers. A stand-in for one of " +
      "the system's structures, such as `timespec`, needs none. Neither does one whose tag is also " +
      'the name of a variable or function, with which a typedef would clash, nor one that only ' +
      'declares a variable.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'typedef struct _stack {\n    int depth;\n} Stack;\n',
        good: 'typedef struct Stack {\n    int depth;\n} Stack;\n',
      },
    ],
  },
  create({ c, source, project, report }) {
    let ownTypedefs: StructTypedefs | undefined;
    return {
      tokens: {
        '{'(open) {
          const keyword = tagKeywordOf(open);
          const tag = keyword?.text === 'struct' ? tagOf(open) : undefined;
          if (!keyword || !tag || keyword.directive || keyword.branch?.isDead) return;
          if (isSystemTag(tag.text)) return;
          const inPlace = isInTypedef(keyword) ? plainNamesAfter(open).map(({ text }) => text) : [];
          if (inPlace.includes(tag.text)) return;
          ownTypedefs ??= structTypedefsOf([source.text]);
          const inFile = ownTypedefs.get(tag.text) ?? [];
          if (inFile.includes(tag.text)) return;
          const inHeaders = project.fact(headerStructTypedefs).get(tag.text) ?? [];
          if (inHeaders.includes(tag.text)) return;
          const other = inPlace[0] ?? inFile[0] ?? inHeaders[0];
          if (!other && (namesSomethingElse(tag, open, c) || isForOneVariable(tag, open, c)))
            return;
          const message = other
            ? `Give the tag \`${tag.text}\` and the typedef \`${other}\` the same name`
            : `Add \`typedef struct ${tag.text} ${tag.text};\``;
          report({ at: tag, message });
        },
      },
    };
  },
});

/** As in `static struct Count { int n; } total;`, where no other code names the type. */
function isForOneVariable({ text }: Token, open: Token, c: CFile): boolean {
  const isUsedOnce = c.type.kind !== 'header' && c.tokensNamed(text).length === 1;
  return isUsedOnce && open.pair?.next?.kind === 'name';
}

/** Right after the body, the name is more likely a typedef gone wrong. */
function namesSomethingElse(tag: Token, open: Token, c: CFile): boolean {
  const uses = c.tokensNamed(tag.text).flatMap((use) => (use === tag ? [] : [use.previous]));
  if (uses.some((before) => (before?.text === '*' ? before.previous : before) === open.pair))
    return false;
  return uses.some((before) => before?.text !== 'struct' && !isMemberOperator(before));
}
