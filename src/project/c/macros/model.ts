import type { Macro } from '../../../languages/c/directives.js';
import { KEYWORDS } from '../../../languages/c/keywords.js';
import type { MacroKind, MacroModel } from '../../../languages/c/macro-model.js';
import { hasCapital, isUpperCase } from '../../../languages/c/macro-names.js';
import { customaryEffect } from '../../../languages/c/scope/parrot-macros.js';
import { readSnippet } from '../../../languages/c/scope/snippet.js';
import type { Token } from '../../../languages/c/token.js';
import type { TokenizedFile } from '../../../languages/c/tokenized-file.js';
import type { MacroFinder } from '../../../languages/document.js';
import { derived } from '../../../source/derived.js';
import type { Project } from '../../project.js';
import { type Header, PARROT_HEADER, wordsOf } from '../header.js';
import { MacroKinds } from './kinds.js';
import { type MacroScope, macroScope } from './scope.js';
import { callAround, macroAround, sitesReaching } from './sites.js';
import { StringFinder } from './strings.js';
import { isCopiedElsewhere, projectStrings, startsStringElsewhere } from './strings-elsewhere.js';

/** A build writes these, and they hold only constants. */
const CONFIGURATION = /(?:config|conf|version)\.h$/;

export function macroFinder(project: Project): MacroFinder {
  return (c, path) => new FileMacros(macroScope(c, path, project));
}

/** The macros of one file. It reads nothing until it is asked, and then only what it must. */
class FileMacros implements MacroModel {
  readonly #kinds: MacroKinds;
  readonly #strings: StringFinder;
  /** The macros of this file whose uses have been expanded. */
  readonly #followed = new Set<string>();
  #lacksHeader: boolean | undefined;

  constructor(private readonly scope: MacroScope) {
    this.#kinds = new MacroKinds(scope);
    this.#strings = new StringFinder(scope, {
      isOutside: (name) => this.#isOutsideStringifier(name),
      leadsElsewhere: (name, isCalled) => this.#leadsElsewhere(name, isCalled),
    });
  }

  definitions(name: string): readonly Macro[] {
    return this.scope.definitions(name);
  }

  kindOf(name: string, isLastResort = false): MacroKind | undefined {
    if (!isLastResort || this.definitions(name).length > 0) return this.#kinds.of(name);
    const { c, headers } = this.scope;
    const mayBeElsewhere = c.type.kind === 'header' || headers.lacksOwnHeader;
    return mayBeElsewhere
      ? this.#kinds.ofAll(this.scope.possibleDefinitions(name, true))
      : undefined;
  }

  copiesSpaceBefore(token: Token): boolean {
    const { c, project } = this.scope;
    const call = callAround(c, token);
    if (call) this.#strings.visit(call);
    const macro = macroAround(token);
    if (macro) this.#followUses(macro);
    if (this.#strings.marked.has(token)) return true;
    return this.#isShared(token) && isCopiedElsewhere(projectStrings(project, c.dialect), token);
  }

  copies(token: Token): boolean {
    const { c, project } = this.scope;
    if (this.copiesSpaceBefore(token) || this.#strings.firsts.has(token)) return true;
    return (
      this.#isShared(token) && startsStringElsewhere(projectStrings(project, c.dialect), token)
    );
  }

  /** In the body of a header's macro, which any file may use. */
  #isShared(token: Token): boolean {
    return this.scope.c.type.kind === 'header' && macroAround(token) !== undefined;
  }

  /** Expands each use of a macro in this file and in its headers. */
  #followUses(macro: string): void {
    if (this.#followed.has(macro)) return;
    const { scope } = this;
    // For a header, `projectStrings` covers the other headers too.
    const headers = scope.c.type.kind === 'header' ? [] : [...scope.headers.headers];
    const filesWith = (word: string): { c: TokenizedFile }[] =>
      this.#followed.has(word)
        ? []
        : [scope, ...headers.flatMap((header) => headerWith(header, word) ?? [])];
    const names = new Set([macro]);
    for (const { site } of sitesReaching(names, filesWith)) this.#strings.visit(site);
    for (const name of names) this.#followed.add(name);
  }

  /** One that the configuration names, or any macro that a missing header may define. */
  #isOutsideStringifier(name: string): boolean {
    const { c, headers } = this.scope;
    if (c.dialect.isStringifier(name)) return true;
    this.#lacksHeader ??= headers.missing.some(
      (path) => !PARROT_HEADER.test(path) && !CONFIGURATION.test(path),
    );
    return this.#lacksHeader && this.#isUndefinedMacro(name);
  }

  /** A header may use the macros of any file. Other files look up only undefined macros. */
  #leadsElsewhere(name: string, isCalled: boolean): boolean {
    const { c, project } = this.scope;
    const isPlain = name === 'NULL' || KEYWORDS.has(name) || c.dialect.isParameterWrapper(name);
    const mayLead =
      c.type.kind === 'header'
        ? (isCalled || hasCapital(name)) && !isPlain
        : isCalled && this.#isUndefinedMacro(name);
    return mayLead && projectStrings(project, c.dialect).leads.has(name);
  }

  #isUndefinedMacro(name: string): boolean {
    return isUpperCase(name) && this.definitions(name).length === 0 && !this.#isFamiliar(name);
  }

  /** One of Parrot's, one that the configuration describes, or one of VMS such as `$DESCRIPTOR`. */
  #isFamiliar(name: string): boolean {
    const { dialect } = this.scope.c;
    return (
      name === 'NULL' ||
      name.startsWith('$') ||
      customaryEffect(name, 0) !== undefined ||
      dialect.isParameterWrapper(name) ||
      dialect.isAttribute(name) ||
      dialect.isStatement(name) ||
      dialect.isTypedef(name)
    );
  }
}

const tokenized = derived(({ code }: Header) => ({ c: readSnippet(code, (c) => c) }));

function headerWith(header: Header, word: string): { c: TokenizedFile } | undefined {
  const c = wordsOf(header).has(word) ? tokenized(header).c : undefined;
  return c && { c };
}
