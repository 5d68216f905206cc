import type { RuleContext } from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { isMacroParameter } from '../../../languages/c/directives.js';
import { includeGuards } from '../../../languages/c/recognize/include-guard.js';
import type { Branch, Conditional, Directive, Token } from '../../../languages/c/token.js';
import { isOnlyIncluded } from '../../../project/c/includers.js';
import { derived } from '../../../source/derived.js';
import { addTo } from '../../../source/lists.js';
import type { Span } from '../../../source/span.js';

const guardsOf = derived((c: CFile) => new Set(includeGuards(c).map((guard) => guard.conditional)));

/** Whether a branch belongs to an `#if` other than the include guard. */
export function isConditional(c: CFile, branch: Branch | undefined): branch is Branch {
  return branch !== undefined && (!!branch.parent || !guardsOf(c).has(branch.conditional));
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
export interface UnportableUse {
  readonly at: Span;
  readonly message: string;
  readonly branch: Branch | undefined;
  /** Whether the project supplies the feature itself. Asked last, as it may read other files. */
  readonly isSupplied?: (() => boolean) | undefined;
}

/** Collects the unportable code of a file, and tells which of it no configuration avoids. */
export class UnportableCode {
  readonly #byMessage = new Map<string, UnportableUse[]>();

  constructor(private readonly context: RuleContext) {}

  /** Code that begins with `token`. In a directive, only the body of a macro is code. */
  add(token: Token, at: Span, message: string, isSupplied?: () => boolean): void {
    const { directive, branch } = token;
    if (directive && (directive.name !== 'define' || token === directive.tokens[2])) return;
    addTo(this.#byMessage, message, { at, message, branch, isSupplied });
  }

  /** A keyword or a name of the compiler's, which is fine if the project makes it a macro. */
  addWord(word: Token, message: string): void {
    if (isMacroParameter(word)) return;
    this.add(word, word, message, () => this.context.c.macros.definitions(word.text).length > 0);
  }

  addDirective({ branch }: Directive, at: Span, message: string, isSupplied?: () => boolean): void {
    addTo(this.#byMessage, message, { at, message, branch, isSupplied });
  }

  /** For each feature, the uses to report. */
  unavoidable(): UnportableUse[][] {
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

/** An `#if` excuses a feature unless all its branches, with an `#else`, use that feature. */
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
  const isUnavoidable = (branch: Branch | undefined): boolean =>
    !isConditional(c, branch) ||
    (!branch.isDead && isInEveryBranch(branch.conditional) && isUnavoidable(branch.parent));
  return uses.filter(({ branch }) => isUnavoidable(branch));
}
