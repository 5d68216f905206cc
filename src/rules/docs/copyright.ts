import { defineRule, type Fix, type RuleContext, unsafeFix } from '../../engine/rule.js';
import { isNotC } from '../../languages/c/look-alikes.js';
import type { Document } from '../../languages/document.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { rivalOf } from '../../project/copyright/holders.js';
import {
  DEFAULT_HOLDER,
  endOfOpening,
  holderKey,
  type Notice,
  noticesIn,
} from '../../project/copyright/notices.js';
import { exists } from '../../project/paths.js';
import { blankEnd } from '../../source/blanks.js';
import { LANGUAGES } from '../../source/file-type.js';
import { maxOf, minOf } from '../../source/lists.js';
import { type Edit, remove, replace, type Span, spanAt } from '../../source/span.js';

type Options = { holder: string; anywhere: boolean; endsLine: boolean };
type Context = RuleContext<Options>;

const STANDARD_START = /Copyright \(C\) (?:\d{4}(?:-\d{4})?,)+ /g;

export const copyright = defineRule<Options>({
  id: 'copyright',
  group: 'docs',
  level: 'should',
  languages: LANGUAGES,
  wholeFile: true,
  fixes: ['unsafe'],
  options: {
    holder: { default: DEFAULT_HOLDER, description: 'Whom the notice must name' },
    anywhere: { default: false, description: 'Take a notice in any part of the file' },
    endsLine: {
      default: false,
      description: "Nothing may follow the notice on its line, as Parrot's `copyright.t` demands",
    },
  },
  docs: {
    summary: 'Open each file with `Copyright (C) YYYY-YYYY, Parrot Foundation.`',
    reason:
      'The notice belongs in the comments that open a file, after any `#!` line. Its years are ' +
      "not checked. The fix keeps those of a notice that is there, and takes a new notice's " +
      "from the file's first and last commits, or this year if it has none. It leaves alone a " +
      'file that names another holder, and adds no notice if the files of the folder or the project ' +
      'name another, or if git cannot tell the years, as in a shallow clone.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: '/* Copyright 2004-2009 Parrot Foundation */\n',
        good: '/* Copyright (C) 2004-2009, Parrot Foundation. */\n',
      },
    ],
  },
  create: (context) => ({ file: () => checkNotice(context) }),
});

function checkNotice(context: Context): void {
  const { document, source, options, report } = context;
  const { holder } = options;
  const standard = standardNotice(source.text, holder);
  if (standard && options.endsLine && !standardNotice(source.text, holder, '\n')) {
    const message = 'End the line after this notice';
    report({ at: standard, message, fix: endLine(standard, document) });
  }
  if (standard && options.anywhere) return;
  const openingEnd = endOfOpening(document);
  if (standard && standard.start < openingEnd) return;

  const form = `\`Copyright (C) YYYY-YYYY, ${withFullStop(holder)}\``;
  const notices = noticesIn(source.text);
  const opening = notices.filter(({ start }) => options.anywhere || start < openingEnd);
  const own = opening.find((notice) => isOnlyFor(holder, notice));
  if (own) {
    const refusal = () => (yearsIn(own.text).length > 0 ? undefined : withoutYears(context));
    const fix = { ...unsafeFix(noticeEdit(own, own.text, context)), refusal };
    report({ at: own, message: `Write this notice as ${form}`, fix });
  } else if (opening[0]) {
    const message = `Give the notice as ${form}, or set the \`holder\` option to its holder`;
    report({ at: opening[0], message });
  } else if (standard && isInComment(standard, document)) {
    const message = 'Move the copyright notice to the top of the file';
    report({ at: standard, message, fix: addNotice(standard, context) });
  } else {
    const mayClaim = notices.every((notice) => isOnlyFor(holder, notice));
    const addition = mayClaim ? addNotice(undefined, context) : undefined;
    const refusal = () =>
      (notices.length > 0 ? undefined : withRival(context)) ?? withoutYears(context);
    const fix = addition && { ...addition, refusal };
    const isParrots = holder !== DEFAULT_HOLDER || exists(context.project, 'include/parrot');
    const hint = isParrots ? '' : ', or set the `holder` option to its holder';
    report({ at: source.lineSpan(1), message: `Open this file with ${form}${hint}`, fix });
  }
}

function withRival({ project, path, options }: Context): string | undefined {
  const rival = rivalOf(project, path, options.holder);
  return rival && `other files name ${rival}`;
}

const withoutYears = ({ project, path }: Context): string | undefined =>
  project.lacksHistory(path) ? 'git cannot tell the years of this file' : undefined;

const withFullStop = (holder: string): string => (holder.endsWith('.') ? holder : `${holder}.`);

const yearsIn = (text: string): number[] => (text.match(/\b\d{4}\b/g) ?? []).map(Number);

function standardNotice(text: string, holder: string, after = ''): Notice | undefined {
  const ending = withFullStop(holder);
  STANDARD_START.lastIndex = 0;
  for (let match = STANDARD_START.exec(text); match; match = STANDARD_START.exec(text)) {
    if (!text.startsWith(ending + after, STANDARD_START.lastIndex)) continue;
    const notice = match[0] + ending;
    return { start: match.index, end: match.index + notice.length, text: notice };
  }
  return undefined;
}

const isOnlyFor = (holder: string, { text }: Notice): boolean =>
  holderKey(text) === holderKey(holder);

/** In a comment or POD, rather than in text that the file prints. */
function isInComment({ start }: Notice, document: Document): boolean {
  if (spanAt(podOf(document).blocks, start)) return true;
  const comment = spanAt(document.comments, start);
  return comment !== undefined && comment.isSure !== false;
}

function addNotice(misplaced: Notice | undefined, context: Context): Fix | undefined {
  const { document, source, type } = context;
  const isC = type.language === 'c';
  // gperf takes no comment outside its `%{ %}`.
  if (isNotC(document) || (isC && type.isTemplate && /^%\{/m.test(source.text))) {
    return undefined;
  }
  const keepsFirstLine = !isC && /^#(?:!|.*-\*-)/.test(source.lineText(1));
  const start = keepsFirstLine ? source.lineStart(2) : 0;
  const before = start > 0 && source.text[start - 1] !== '\n' ? '\n' : '';
  const after = /^[^\n]/.test(source.text.charAt(start)) ? '\n' : '';
  const addition = noticeEdit({ start, end: start }, misplaced?.text ?? '', context, (notice) => {
    return `${before}${isC ? `/*\n * ${notice}\n */` : `# ${notice}`}\n${after}`;
  });
  const line = misplaced && source.lineSpan(source.lineAt(misplaced.start));
  const rest = line && source.slice(line).replace(misplaced.text, '').replace(/\s/g, '');
  if (!line || rest !== (isC ? '/**/' : '#')) return unsafeFix(addition);
  const end = Math.min(line.end + 1, source.text.length);
  return unsafeFix(addition, remove({ start: line.start, end }));
}

/** Moves the rest of the line down, inside the same comment. */
function endLine(notice: Notice, document: Document): Fix | undefined {
  const { source, type } = document;
  const line = source.lineSpan(source.lineAt(notice.start));
  const before = source.text.slice(line.start, notice.start);
  const gap = { start: notice.end, end: blankEnd(source.text, notice.end) };
  if (gap.end >= line.end)
    return unsafeFix(replace(gap, line.end < source.text.length ? '' : '\n'));
  const endsComment = type.language === 'c' && source.text.startsWith('*/', gap.end);
  if (!isInComment(notice, document) || !/^[\s/*#]*$/.test(before)) return undefined;
  const leader = before.replace('/*', ' *');
  if (!endsComment) return unsafeFix(replace(gap, `\n${leader}`));
  return unsafeFix(replace(gap, `\n${/^\s*(?=\*)/.exec(leader)?.[0] ?? ''}`));
}

/** Writes the notice with the years of the old one, or else with those of the file's commits. */
function noticeEdit(
  { start, end }: Span,
  old: string,
  context: Context,
  framed = (notice: string): string => notice,
): Edit {
  const { holder } = context.options;
  const written = (years: string): string =>
    framed(`Copyright (C) ${years}, ${withFullStop(holder)}`);
  const range = (first: number, last: number): string =>
    first === last ? `${first}` : `${first}-${last}`;
  const stated = yearsIn(old);
  if (stated.length > 0) return { start, end, text: written(range(minOf(stated), maxOf(stated))) };
  let text: string | undefined;
  const fromHistory = (): string => {
    const thisYear = new Date().getFullYear();
    const { first, last } = context.project.years(context.path) ?? {
      first: thisYear,
      last: thisYear,
    };
    return written(range(first, last));
  };
  return {
    start,
    end,
    sketch: written('YYYY-YYYY'),
    // This runs git, which must wait until the fix is applied.
    get text() {
      text ??= fromHistory();
      return text;
    },
  };
}
