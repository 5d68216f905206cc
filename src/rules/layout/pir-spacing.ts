import { defineRule, FIX_STAGE } from '../../engine/rule.js';
import { misspacingsOf } from '../../format/pir/spacing.js';
import { pirFilesOf } from '../../languages/pir/blocks.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';

export const pirSpacing = defineRule({
  id: 'pir-spacing',
  group: 'layout',
  level: 'may',
  languages: PIR_HOSTS,
  fixes: ['safe'],
  // Only a line that is in step shows whether its padding lines it up with others.
  fixOrder: FIX_STAGE.wrapping,
  docs: {
    summary: 'Space the commas, operators and flags of PIR',
    reason:
      "pdd07 says nothing of this, but nearly all of Parrot's PIR has a space after each comma, " +
      'around assignments and binary operators, and before a flag. `=>` is spaced like an ' +
      'assignment, and brackets have a space inside both or neither. More than one space passes. ' +
      "Strings, heredocs and a macro's arguments stay as they are, but whole lines between a " +
      "macro's braces are statements like any other. A line gets no spaces that would make it too long.",
    section: 'pdd07, Code Formatting',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'main'\n    $I0=$I1*2\n    'draw'( $I0 ,1,'fill'=>0)\n.end\n",
        good: ".sub 'main'\n    $I0 = $I1 * 2\n    'draw'($I0, 1, 'fill' => 0)\n.end\n",
      },
    ],
  },
  create: ({ document, report }) => ({
    file() {
      for (const file of pirFilesOf(document)) {
        // In C, a block of POD is part of a comment.
        const changesComments = !file.isWholeFile;
        for (const { at, message, edits } of misspacingsOf(file, document.style))
          report({ at, message, fix: { safety: 'safe', edits, changesComments } });
      }
    },
  }),
});
