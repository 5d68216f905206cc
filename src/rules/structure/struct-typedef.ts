import type { Project } from '../../engine/project.js';
import { defineRule } from '../../engine/rule.js';
import { tokenAfter } from '../../languages/c/token.js';
import { headerTexts } from './shared/headers.js';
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
      "definition, in the same file or in any of the project's headers.",
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: 'typedef struct _stack {\n    int depth;\n} Stack;\n',
        good: 'typedef struct Stack {\n    int depth;\n} Stack;\n',
      },
    ],
  },
  create({ source, project, report }) {
    let ownTypedefs: ReadonlySet<string> | undefined;
    return {
      tokens: {
        struct(keyword) {
          const tag = keyword.next;
          const open = tag?.kind === 'name' ? tokenAfter(tag) : undefined;
          if (!tag || open?.text !== '{' || keyword.directive || keyword.branch?.isDead) return;
          const names = isInTypedef(keyword) ? plainNamesAfter(open) : [];
          if (names.some(({ text }) => text === tag.text)) return;
          ownTypedefs ??= new Set(namesakesIn(source.text));
          if (ownTypedefs.has(tag.text) || project.fact(headerNamesakes).has(tag.text)) return;
          const message = names[0]
            ? `Give the tag \`${tag.text}\` and the typedef \`${names[0].text}\` the same name`
            : `Add \`typedef struct ${tag.text} ${tag.text};\``;
          report({ at: tag, message });
        },
      },
    };
  },
});

/** The tags that a text declares as `typedef struct Foo Foo`. */
function namesakesIn(text: string): string[] {
  return Array.from(
    text.matchAll(/\btypedef\s+struct\s+(\w+)\s+\1\s*[,;]/g),
    ([, tag = '']) => tag,
  );
}

function headerNamesakes(project: Project): ReadonlySet<string> {
  return new Set(project.fact(headerTexts).flatMap(namesakesIn));
}
