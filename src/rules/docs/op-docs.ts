import { defineRule } from '../../engine/rule.js';
import { withoutComments } from '../../languages/c/recognize/code-text.js';
import { headingsOf } from '../../languages/c/recognize/headings.js';
import { withoutOpKeywords } from '../../languages/c/recognize/ops.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { PodCommand } from '../../languages/pod/scanner.js';

const ITEM = '=item B<inc>(inout INT)\n\nAdds one to $1.\n\n=cut\n\n';
const OP = 'inline op inc(inout INT) {\n    $1++;\n}\n';

export const opDocs = defineRule({
  id: 'op-docs',
  group: 'docs',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Document each op with a POD `=item`',
    reason:
      'The opcode reference is made from these items, so each form of an op needs one with the ' +
      'same arguments. It may stand anywhere in the file. An item that lists no types, such as ' +
      '`B<inc>` or `inc(count)`, covers every form of its op. Placeholders named `DELETED...` need none.',
    section: 'pdd07, Code Comments',
    examples: [{ path: 'src/ops/example.ops', bad: OP, good: ITEM + OP }],
  },
  create: ({ type, document, source, report }) => ({
    file() {
      if (type.kind !== 'ops') return;
      const forms = documentedForms(podOf(document).commands);
      for (const { role, name, close } of headingsOf(document.c)) {
        if (role !== 'op' || name.branch?.isDead || name.text.startsWith('DELETED')) continue;
        const list = source.slice({ start: name.end, end: close.end }).trim();
        if (forms.has(name.text) || forms.has(name.text + compact(list))) continue;
        const item = `=item B<${name.text}>${list.replace(/\s+/g, ' ')}`;
        report({ at: name, message: `Document this op with a POD \`${item}\`` });
      }
    },
  }),
});

const TYPED_LIST = /\b(?:INT|NUM|STR|PMC|(?:INT)?KEY|LABEL)\b/;

const compact = (list: string): string => withoutComments(list).replace(/\s/g, '');

/** `name(arguments)` without spaces or markup, or the bare name if an item gives no more. */
function documentedForms(commands: readonly PodCommand[]): Set<string> {
  const forms = new Set<string>();
  for (const { name, argument } of commands) {
    if (name !== 'item') continue;
    // POD reads items with no blank line between them as one, but the author meant several.
    for (const item of argument.split('\n=item ')) {
      const heading = withoutOpKeywords(item.replace(/[A-Z]<+ ?|>/g, ''));
      const form = /^(\w+)\s*(\([^)]*\))?/.exec(heading);
      const list = TYPED_LIST.test(form?.[2] ?? '') ? form?.[2] : '';
      if (form) forms.add(form[1] + compact(list ?? ''));
    }
  }
  return forms;
}
