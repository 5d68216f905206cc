import type { Report, RuleContext } from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import {
  isInCodeOrMacro,
  isMacroParameter,
  nameTestedUndefined,
} from '../../../languages/c/directives.js';
import { guardConditionals } from '../../../languages/c/recognize/include-guard.js';
import { definesAtOnce } from '../../../languages/c/recognize/own-macros.js';
import type { Branch, Conditional, Directive, Token } from '../../../languages/c/token.js';
import { isOnlyIncluded } from '../../../project/c/includers.js';
import { addTo } from '../../../source/lists.js';
import type { Span } from '../../../source/span.js';

/** Whether a branch belongs to an `#if` other than the include guard. */
function isConditional(c: CFile, branch: Branch | undefined): branch is Branch {
  return branch !== undefined && (!!branch.parent || !guardConditionals(c).has(branch.conditional));
}

/** Whether an ordinary build takes this branch on every system, so that it protects nothing. */
function isTakenEverywhere({ directive, conditional: { branches } }: Branch): boolean {
  const [first, second] = branches.map((branch) => branch.directive);
  if (!first) return false;
  if (directive === second && directive.name === 'else')
    return /^(?:NDEBUG|__cplusplus)$/.test(conditionOf(first));
  if (directive !== first) return false;
  if (/^(?:1|PARROT_IN_CORE|!NDEBUG|!__cplusplus)$/.test(conditionOf(first))) return true;
  // Headers that were joined into one keep their own guards.
  const guard = nameTestedUndefined(first);
  return guard !== undefined && /_(?:H|GUARD)$/.test(guard.text) && definesAtOnce(first, guard);
}

/** `!A` for both `#ifndef A` and `#if !defined(A)`. */
function conditionOf({ name, tokens }: Directive): string {
  const words = tokens.slice(2).filter(({ text }) => !/^(?:defined|[()])$/.test(text));
  return (name === 'ifndef' ? '!' : '') + words.map(({ text }) => text).join('');
}

/** A program that Configure compiles to find out what the system has. */
export const isProbe = (path: string): boolean => /(?:^|\/)config\/auto\//.test(path);

const CHOSEN_FOLDER = /(?:^|\/)(?:platform|jit)\/(?!generic\/|ansi\/)[^/]+\//;
const NAMES_A_TARGET =
  /(?:^|[/_-])(?:gcc|gnu|msvc|win32|windows|x86|x64|i386|amd64|ia64|ppc|sparc|mips|arm)\d*[/_.-]/;

/** A probe, or a file for one compiler, system or processor. */
export function isChosenByConfigure(path: string): boolean {
  return isProbe(path) || CHOSEN_FOLDER.test(path) || NAMES_A_TARGET.test(path);
}

/** A use of a feature that some compilers lack. Uses of one feature have the same message. */
interface UnportableUse extends Report {
  readonly branch: Branch | undefined;
  /** Whether the project supplies the feature itself. Asked last, as it may read other files. */
  readonly isSupplied?: (() => boolean) | undefined;
}

/** Collects the unportable code of a file, and tells which of it no configuration avoids. */
export class UnportableCode {
  readonly #byMessage = new Map<string, UnportableUse[]>();

  constructor(private readonly context: RuleContext) {}

  /** Code that begins with `token`. */
  add(token: Token, at: Span, message: string, isSupplied?: () => boolean): void {
    if (isInCodeOrMacro(token)) this.#add({ at, message, branch: token.branch, isSupplied });
  }

  /** Code that only the strictest compilers refuse, such as a long string. It is never a `must`. */
  addPedantic(token: Token, at: Span, message: string): void {
    if (isInCodeOrMacro(token)) this.#add({ at, message, branch: token.branch, isNeverMust: true });
  }

  /** A keyword or a name of the compiler's, which is fine if the project makes it a macro. */
  addWord(word: Token, message: string): void {
    if (isMacroParameter(word)) return;
    this.add(word, word, message, () => this.context.c.macros.definitions(word.text).length > 0);
  }

  addDirective({ branch }: Directive, at: Span, message: string, isSupplied?: () => boolean): void {
    this.#add({ at, message, branch, isSupplied });
  }

  #add(use: UnportableUse): void {
    addTo(this.#byMessage, use.message, use);
  }

  /** For each feature, the uses to report. */
  unavoidable(): Report[][] {
    const { c, type, path, project } = this.context;
    const features = [...this.#byMessage.values()]
      .map((uses) => inEveryConfiguration(uses, c).filter(({ isSupplied }) => !isSupplied?.()))
      .filter((uses) => uses.length > 0);
    const isOptionalHeader =
      features.length > 0 &&
      type.kind === 'header' &&
      isOnlyIncluded(project, path, ({ branch }, includer) => isConditional(includer, branch));
    return isOptionalHeader ? [] : features;
  }
}

/** An `#if` excuses a feature unless it is taken everywhere, or all its branches use that feature. */
function inEveryConfiguration(uses: readonly UnportableUse[], c: CFile): UnportableUse[] {
  const using = new Set<Branch>();
  const isInEveryBranch = ({ branches }: Conditional): boolean =>
    branches.at(-1)?.directive.name === 'else' &&
    branches.every((branch) => branch.isDead || using.has(branch));
  for (let { branch } of uses) {
    while (branch && !using.has(branch)) {
      using.add(branch);
      branch = isInEveryBranch(branch.conditional) ? branch.parent : undefined;
    }
  }
  return uses.flatMap((use) => {
    let { isNeverMust } = use;
    for (let { branch } = use; isConditional(c, branch); branch = branch.parent) {
      if (branch.isDead) return [];
      if (isInEveryBranch(branch.conditional)) continue;
      if (!isTakenEverywhere(branch)) return [];
      // Some build may still avoid it, as with `-DNDEBUG`.
      isNeverMust = true;
    }
    return { ...use, isNeverMust };
  });
}
