import { applyFixes } from '../../engine/apply.js';
import { defineRule, type Fix } from '../../engine/rule.js';
import type { SuppressedName, Suppression } from '../../engine/suppression-comments.js';
import { markerScope } from '../../languages/c/comments/markers.js';
import type { Document } from '../../languages/document.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { blankEnd, blankStart, lineEnd, ownLinesOf } from '../../source/blanks.js';
import { LANGUAGES } from '../../source/file-type.js';
import type { SourceText } from '../../source/source-text.js';
import { type Edit, remove, replace, type Span, spanAt } from '../../source/span.js';

const ID = 'unused-suppression';

export const unusedSuppression = defineRule({
  id: ID,
  group: 'files',
  level: 'should',
  languages: LANGUAGES,
  fixes: ['safe', 'unsafe'],
  docs: {
    summary: 'Remove suppression comments that hide nothing',
    reason:
      'A suppression that has outlived its finding would hide the next one, and one with a ' +
      'misspelt rule never worked. A comment is judged only when the rules that it names are ' +
      'running; one that names none, only when all the usual rules are. The fix is unsafe where ' +
      'the comment may be text in a Perl string or part of a make command. It removes a reason that ' +
      'stands on the same line. There is no fix if the comment has words on a later line or a ' +
      'marker for another tool, or if the reason may go on in the next comment.',
    section: 'not in pdd07',
    examples: [
      { bad: 'int depth; /* parrot-lint-disable-line no-such-rule */\n', good: 'int depth;\n' },
    ],
  },
  create: ({ document, report }) => ({
    suppression(suppression) {
      const { comment, kind, names } = suppression;
      const dead = names.filter(isDead);
      const isAllDead =
        names.length > 0
          ? dead.length === names.length
          : !suppression.isUsed && (kind === 'enable' || suppression.allAreRunning);
      const removeAll = (): Fix | undefined =>
        fixOf(removalOf(suppression, document), suppression, document);
      const fault = kind === 'enable' ? 'ends no `parrot-lint-disable`' : 'hides nothing';
      if (isAllDead && dead.every(({ standing }) => standing === 'running')) {
        report({ at: comment, message: `Remove this comment, which ${fault}`, fix: removeAll() });
        return;
      }
      // Words that are no rule ids may be a reason that lacks its `--`.
      const mayDelete = dead.every(
        ({ text, standing }) => standing !== 'unknown' || text.includes('-'),
      );
      const whole = isAllDead && mayDelete ? removeAll() : undefined;
      for (const name of dead) {
        const message =
          name.standing === 'unknown'
            ? `Correct or remove \`${name.text}\`, which names no rule; a reason goes after \`--\``
            : `Remove \`${name.text}\`, which ${fault} here`;
        const one = mayDelete && !isAllDead ? withoutName(name, names) : undefined;
        report({ at: name, message, fix: whole ?? fixOf(one, suppression, document) });
      }
    },
  }),
});

/** This rule's own findings come too late to tell whether a comment that names it is used. */
function isDead({ standing, isUsed, text }: SuppressedName): boolean {
  return standing === 'unknown' || (standing === 'running' && !isUsed && text !== ID);
}

function withoutName(name: SuppressedName, names: readonly SuppressedName[]): Edit {
  const index = names.indexOf(name);
  const next = names[index + 1];
  if (next) return remove({ start: name.start, end: next.start });
  return remove({ start: names[index - 1]?.end ?? name.start, end: name.end });
}

function removalOf(suppression: Suppression, document: Document): Edit | undefined {
  const { comment } = suppression;
  const { source, type } = document;
  const { text } = source;
  if (saysMore(suppression, source)) return undefined;
  if (text[comment.start] === '=') return withoutPodCommand(comment, document);
  if (reasonGoesOn(comment, source)) return undefined;
  const lines = ownLinesOf(text, comment);
  if (lines) return remove(lines);
  const [start, end] = [blankStart(text, comment.start), blankEnd(text, comment.end)];
  if (start === 0 || text[start - 1] === '\n') return remove({ start: comment.start, end });
  // Spaces before a comment are part of a make variable's value.
  if (end === lineEnd(text, end))
    return remove({ start: type.language === 'make' ? comment.start : start, end });
  return replace({ start, end }, ' ');
}

/** Whether a comment holds more than the suppression, its rules and a reason on their last line. */
function saysMore({ comment, names }: Suppression, { text }: SourceText): boolean {
  const lastRule = names.findLast(({ standing }) => standing !== 'unknown');
  const from = lastRule?.end ?? text.indexOf('parrot-lint-', comment.start) + 'parrot-lint-'.length;
  const rest = text.slice(from, comment.end);
  const reason = /--.*/.exec(rest)?.[0] ?? '';
  const laterLines = rest.slice(lineEnd(rest, 0));
  return /[^\s*/]/.test(laterLines) || markerScope(reason) !== undefined;
}

/** Whether the comment on the next line may hold the rest of the reason. */
function reasonGoesOn(comment: Span, source: SourceText): boolean {
  const nextLine = source.lineText(source.lineAt(comment.end) + 1);
  const next = /^\s*(?:\/[*/]|#+(?=\s))\s*(.*)/.exec(nextLine)?.[1];
  if (next === undefined || next.startsWith('parrot-lint-')) return false;
  const words = source.slice(comment).replace(/\*\/$/, '').trimEnd();
  return /^(?:--|\p{Ll})/u.test(next) || (words.includes('--') && !/[.!?]$/.test(words));
}

/** One that opens POD must leave a command in its place, unless another follows. */
function withoutPodCommand(command: Span, document: Document): Edit {
  const { text } = document.source;
  const following = /\s*(?=^[ \t]*\S)|\s*/my;
  following.lastIndex = command.end;
  following.test(text);
  const end = following.lastIndex;
  const opensPod = spanAt(podOf(document).blocks, command.start)?.start === command.start;
  const needsOpener =
    opensPod && end < text.length && !/^=(?!cut)[a-z]/.test(text.slice(end, end + 4));
  return needsOpener ? replace(command, '=pod') : remove({ start: command.start, end });
}

function fixOf(
  edit: Edit | undefined,
  { isSure }: Suppression,
  document: Document,
): Fix | undefined {
  if (!edit) return undefined;
  const fix: Fix = { safety: isSure ? 'safe' : 'unsafe', edits: [edit], changesComments: true };
  const { source } = document;
  // Parrot's build may need the comment to end the line above a `CONST_STRING`.
  const nextLineEnd = source.lineEnd(source.lineAt(edit.end) + 1);
  const isRisky = source.text.slice(edit.end, nextLineEnd).includes('CONST_STRING');
  return isRisky && !applyFixes(document, [fix]) ? undefined : fix;
}
