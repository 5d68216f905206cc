import {
  commentFix,
  defineRule,
  type Fix,
  type RuleContext,
  unsafeFix,
} from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { nameTestedUndefined } from '../../../languages/c/directives.js';
import { type IncludeGuard, includeGuards } from '../../../languages/c/recognize/include-guard.js';
import { definesAtOnce, definitionsIn } from '../../../languages/c/recognize/own-macros.js';
import type { Comment, Directive, Token } from '../../../languages/c/token.js';
import { isNamedElsewhere } from '../../../project/c/mentions.js';
import { type Edit, insert, replace, spanAt, through } from '../../../source/span.js';
import { guardName } from './guard-name.js';
import { isReadOnce, mayBeReadAgain, needsGuard } from './needs-guard.js';

interface Options {
  readonly prefix: string;
  readonly suffix: string;
  readonly requireIfndef: boolean;
  readonly everyHeader: boolean;
}

type Context = RuleContext<Options>;

const GUARDED = `#ifndef PARROT_STACK_H_GUARD
#define PARROT_STACK_H_GUARD

int Parrot_stack_depth(void);

#endif /* PARROT_STACK_H_GUARD */
`;

export const headerGuard = defineRule<Options>({
  id: 'header-guard',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  wholeFile: true,
  fixes: ['safe', 'unsafe'],
  options: {
    prefix: { default: 'PARROT_', description: 'What the name of a guard begins with' },
    suffix: { default: '_GUARD', description: 'What the name of a guard ends with' },
    requireIfndef: {
      default: false,
      description: "Report `#if !defined(...)`, which Parrot's `c_header_guards.t` does not know",
    },
    everyHeader: {
      default: false,
      description: 'Ask for a guard even where none is needed, as that script does',
    },
  },
  docs: {
    summary: 'Wrap each header in a `PARROT_..._GUARD` macro, named again at its `#endif`',
    reason:
      'A guard lets a header be included twice, and the comment tells which `#if` the last ' +
      '`#endif` closes. `#if !defined(...)` counts as `#ifndef`. An `#include`, `#pragma` or ' +
      '`#error` may stand outside the guard, as it defines nothing itself. Mending the comment is ' +
      'safe. Adding or renaming a guard is not, since code outside the project may test the old ' +
      'name. There is no fix if another file of the project has either name, or may include the ' +
      'header twice on purpose.\n\n' +
      'A header needs no guard if it holds only comments or a list of macro calls, guards ' +
      'each of its parts, or is only included inside a function or an initialiser. With an ' +
      'empty `prefix` and `suffix`, any name passes, and so does `#pragma once`.',
    section: 'pdd07, Code Structure',
    examples: [
      { path: 'include/parrot/stack.h', bad: 'int Parrot_stack_depth(void);\n', good: GUARDED },
      { path: 'include/parrot/stack.h', bad: GUARDED.replace(/ \/\*.*/, ''), good: GUARDED },
    ],
  },
  create: (context) => ({
    file() {
      if (context.type.kind !== 'header') return;

      const guard = ownGuard(context.c);
      if (!guard) return isExcused(context) ? undefined : reportMissing(context);
      if (!isWellNamed(guard.name.text, context.options)) reportName(context, guard);
      if (context.options.requireIfndef) checkSpelling(context, guard);
      checkDefine(context, guard);
      // Where a template goes on in Perl, that prints the `#endif`.
      if (!guard.conditional.endif && context.c.foreign.length > 0) return;
      checkEndif(context, guard);
      checkExtent(context, guard);
    },
  }),
});

const takesAnyName = ({ prefix, suffix }: Options): boolean => prefix + suffix === '';

function isExcused(context: Context): boolean {
  if (context.options.everyHeader) return false;
  return (takesAnyName(context.options) && isReadOnce(context.c)) || !needsGuard(context);
}

/** The widest guard that defines its name, or else the widest. Others may test another header's. */
function ownGuard(c: CFile): IncludeGuard | undefined {
  const guards = includeGuards(c);
  const defining = guards.filter(({ test, name }) => definesAtOnce(test, name));
  return (defining.length > 0 ? defining : guards).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}

function sizeOf({ test, conditional }: IncludeGuard): number {
  return (conditional.endif?.end ?? Number.MAX_SAFE_INTEGER) - test.start;
}

function isWellNamed(name: string, { prefix, suffix }: Options): boolean {
  const hasMiddle = name.length > prefix.length + suffix.length;
  return hasMiddle && name.startsWith(prefix) && name.endsWith(suffix);
}

const nameFromPath = ({ path, options }: Context): string =>
  guardName(path, options.prefix, options.suffix);

function reportMissing(context: Context): void {
  const { c, source, report } = context;
  const name = nameFromPath(context);
  const first = c.tokens.find(({ start }) => !spanAt(c.generated, start));
  const isTaken = source.text.includes(name) || isNamedElsewhere(context, name);
  report({
    at: first ? (first.directive ?? first) : { start: 0, end: 0 },
    message: `Wrap this header in \`#ifndef ${name}\``,
    fix: isTaken || mayBeReadAgain(context) ? undefined : wrapInGuard(context, name),
  });
}

function wrapInGuard({ c, source }: Context, name: string): Fix | undefined {
  const first = c.tokens[0];
  const last = c.tokens.at(-1);
  const isUnclosed = c.directives.some(({ conditional }) => conditional && !conditional.endif);
  if (!first || !last || isUnclosed || c.foreign.length > 0) return undefined;
  // The guard goes around the comments that touch the code, and around a whole HEADERIZER block.
  let start = Math.min(first.start, c.generated[0]?.start ?? first.start);
  for (const comment of c.commentsIn({ start: 0, end: start }).reverse()) {
    const gap = source.lineAt(start) - source.lineAt(comment.end);
    if (gap > 1 || (gap === 1 && comment === c.comments[0])) break;
    start = comment.start;
  }
  let end = Math.max(last.end, c.generated.at(-1)?.end ?? 0);
  for (const comment of c.commentsIn({ start: end, end: source.text.length })) {
    if (comment.line === source.lineAt(end)) end = comment.end;
  }
  return unsafeFix(
    insert(source.lineStart(source.lineAt(start)), `#ifndef ${name}\n#define ${name}\n\n`),
    insert(source.lineEnd(source.lineAt(end)), `\n\n#endif /* ${name} */`),
  );
}

function reportName(context: Context, { name, conditional }: IncludeGuard): void {
  const { c, options, report } = context;
  const wanted = nameFromPath(context);
  const edits = c.tokensNamed(name.text).map((use) => replace(use, wanted));
  const comment = conditional.endif && commentsAfter(c, conditional.endif)[0];
  if (comment && mentions(comment, name.text)) {
    edits.push(
      replace(
        comment,
        comment.text.replace(name.text, () => wanted),
      ),
    );
  }
  const isTaken = c.tokensNamed(wanted).length > 0 || isNamedElsewhere(context, wanted);
  report({
    at: name,
    message: `Name the guard \`${options.prefix}...${options.suffix}\`, such as \`${wanted}\``,
    fix: isTaken || isNamedElsewhere(context, name.text) ? undefined : unsafeFix(edits),
  });
}

function checkSpelling({ c, report }: Context, { test, name }: IncludeGuard): void {
  if (test.name === 'ifndef') return;
  const wanted = `#ifndef ${name.text}`;
  const fix = c.commentsIn(test).length > 0 ? undefined : unsafeFix(replace(test, wanted));
  report({ at: test, message: `Write \`${wanted}\``, fix });
}

function checkDefine(context: Context, guard: IncludeGuard): void {
  const { c, source, report } = context;
  const { name, test, define } = guard;
  if (definitionsIn(c).has(name.text)) return;
  const other = define?.tokens[2];
  // Another file may define the name to switch this header off, or test that it is undefined.
  const mayDefine = !isNamedElsewhere(context, name.text) && !mayBeReadAgain(context);
  if (other && /GUARD|_H_*$/.test(other.text)) {
    const isUsed = c.tokensNamed(other.text).length > 1 || isNamedElsewhere(context, other.text);
    report({
      at: other,
      message: `Define \`${name.text}\`, the name that the guard tests`,
      fix: mayDefine && !isUsed ? unsafeFix(replace(other, name.text)) : undefined,
    });
    return;
  }
  const lineEnd = source.lineEnd(source.lineAt((commentsAfter(c, test).at(-1) ?? test).end));
  report({
    at: name,
    message: `Follow this line with \`#define ${name.text}\``,
    fix: mayDefine ? unsafeFix(insert(lineEnd, `\n#define ${name.text}`)) : undefined,
  });
}

function checkEndif({ c, report }: Context, { name, test, conditional }: IncludeGuard): void {
  const { endif } = conditional;
  const wanted = `/* ${name.text} */`;
  if (!endif) {
    report({ at: test, message: `Close the guard with \`#endif ${wanted}\`` });
    return;
  }
  const comments = commentsAfter(c, endif);
  if (comments.some((comment) => mentions(comment, name.text))) return;
  report({
    at: through(endif, comments[0] ?? endif),
    message: `Name the guard in a comment: \`#endif ${wanted}\``,
    fix: commentFix(commentEdit(endif, comments[0], wanted)),
  });
}

/** A stale name is replaced; a comment that says anything more is kept. */
function commentEdit(endif: Directive, comment: Comment | undefined, wanted: string): Edit {
  const words = comment?.text.replace(/\b(?:if|ifn?def|not|defined)\b/g, '').match(/[^\s*/#!()]+/g);
  const isOnlyName = comment && (words ?? []).length <= 1 && /^$|_|\.h$/.test(words?.[0] ?? '');
  return isOnlyName ? replace(comment, wanted) : insert(endif.end, ` ${wanted}`);
}

function checkExtent(context: Context, guard: IncludeGuard): void {
  const { c, options, report } = context;
  const { name, test, conditional } = guard;
  // Only the name tells a second guard from `#ifndef SIZE`, `#define SIZE 8`.
  const seconds = (takesAnyName(options) ? [] : c.directives).flatMap((directive) => {
    const tested = directive === test ? undefined : nameTestedUndefined(directive);
    return tested && isWellNamed(tested.text, options) && definesAtOnce(directive, tested)
      ? tested
      : [];
  });
  for (const second of seconds) {
    report({ at: second, message: `Remove this second guard: \`${name.text}\` is the header's` });
  }
  if (guard.wrapsAll || seconds.length > 0) return;
  const end = conditional.endif?.end ?? Number.POSITIVE_INFINITY;
  const stray = c.tokens.find(
    (token) => (token.start < test.start || token.start >= end) && mustBeGuarded(token),
  );
  if (stray) {
    report({
      at: stray.directive ?? stray,
      message: `Move this inside the \`${name.text}\` guard`,
    });
  }
}

/** What an `#if` outside the guard holds may be guarded by that, as with `extern "C" {`. */
function mustBeGuarded({ directive, branch }: Token): boolean {
  return !branch && (!directive || directive.name === 'define');
}

/** The comments that begin on a directive's last line, after its tokens. */
function commentsAfter(c: CFile, { end }: Directive): Comment[] {
  return c.commentsIn({ start: end, end: c.source.lineEnd(c.source.lineAt(end)) });
}

function mentions(comment: Comment, name: string): boolean {
  return comment.text.split(/[^\w@$]+/).includes(name);
}
