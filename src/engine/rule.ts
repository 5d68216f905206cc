import type { CFile } from '../languages/c/c-file.js';
import type { CNode } from '../languages/c/syntax/node.js';
import type { Comment, Directive, Token } from '../languages/c/token.js';
import type { Document } from '../languages/document.js';
import type { Project } from '../project/project.js';
import type { FileType, Language } from '../source/file-type.js';
import type { Resave, SourceText } from '../source/source-text.js';
import type { Edit, Span } from '../source/span.js';
import type { Level } from './level.js';
import type { Suppression } from './suppression-comments.js';

export const GROUPS = [
  'layout',
  'structure',
  'defensive',
  'naming',
  'docs',
  'pir',
  'files',
] as const;

/** A project's own rules may name a group of their own. */
export type Group = (typeof GROUPS)[number] | (string & {});

export type Safety = 'safe' | 'unsafe';

/** Edits to another file of the project, at offsets into the text that `project.read` gives. */
export interface FileEdits {
  /** From the project's root. */
  readonly path: string;
  readonly edits: readonly Edit[];
}

/** Edits that are applied together or not at all. */
export interface Fix {
  readonly safety: Safety;
  readonly edits: readonly Edit[];
  /** Its edits in other files. It is applied only in a run that can change all of them. */
  readonly elsewhere?: readonly FileEdits[];
  /** It may edit inside `HEADERIZER` blocks, here and elsewhere. */
  readonly editsGenerated?: boolean;
  /** A safe fix that is meant to change C tokens. Any other that does is refused. */
  readonly changesTokens?: boolean;
  /** A safe fix that is meant to add, remove or reword a comment. A plugin's fix always may. */
  readonly changesComments?: boolean;
  readonly resave?: Resave;
  /** Why it must not be applied after all. For a slow test: a plain check does not call it. */
  readonly refusal?: () => string | undefined;
  /** For a fix that several findings share: the part for those on the lines that may be fixed. */
  readonly narrowed?: (isWanted: (finding: Span) => boolean) => Fix;
}

/** Edits, and lists of edits. */
type Edits = (Edit | readonly Edit[])[];

/** `flat()` alone leaves room for 16 more items, which counts in a file with a million fixes. */
const flat = (edits: Edits): Edit[] => edits.flat().slice();

export const safeFix = (...edits: Edits): Fix => ({ safety: 'safe', edits: flat(edits) });
export const commentFix = (...edits: Edits): Fix => ({
  ...safeFix(flat(edits)),
  changesComments: true,
});
export const unsafeFix = (...edits: Edits): Fix => ({ safety: 'unsafe', edits: flat(edits) });

export interface Report {
  readonly at: Span;
  /** Says what to do, as one sentence without a full stop. Code goes in backquotes. */
  readonly message: string;
  /** Where pdd07 puts this case at another level than the rule's. Settings can overrule it. */
  readonly level?: Level | undefined;
  /** For a case added to a released rule. It is reported as `should` where the rule is a `must`. */
  readonly isNeverMust?: boolean | undefined;
  readonly fix?: Fix | undefined;
  /**
   * Another file that reports the same fault. A run that reports it there leaves this one out. A
   * finding that stands for several faults lists, for each, the files that report it.
   */
  readonly repeats?: string | readonly (readonly string[])[] | undefined;
}

export type OptionValue =
  boolean | number | string | readonly string[] | Readonly<Record<string, string>>;
export type Options = Readonly<Record<string, OptionValue>>;

/** An option takes values of the same type as its default. */
export interface OptionSpec<Value extends OptionValue = OptionValue> {
  readonly default: Value;
  readonly description: string;
  /** The values allowed, for a string or for each string of a list. A string may take booleans. */
  readonly choices?: readonly (string | boolean)[];
}

export interface RuleContext<Own = Options> {
  /** From the project's root, with `/` separators. */
  readonly path: string;
  readonly type: FileType;
  readonly source: SourceText;
  readonly document: Document;
  /** Short for `document.c`. */
  readonly c: CFile;
  readonly options: Own;
  readonly project: Project;
  report(report: Report): void;
}

/** What a rule wants to see. The engine walks each list once for all rules. */
export interface Visitor {
  /** Once per file, after the rule's other handlers. */
  readonly file?: () => void;
  /** Every C token, in directives and macro bodies too. */
  readonly token?: (token: Token) => void;
  /** C tokens by their text. */
  readonly tokens?: Readonly<Record<string, (token: Token) => void>>;
  readonly comment?: (comment: Comment) => void;
  readonly directive?: (directive: Directive) => void;
  /** C nodes by their type. A file is parsed only if a rule asks for nodes or for `c.tree`. */
  readonly nodes?: Readonly<Record<string, (node: CNode) => void>>;
  /** Has `nodes` called in the bodies of macros too: those that hold one of these tokens, or all. */
  readonly inMacros?: readonly string[] | 'all';
  /** What the rule may edit here when it fixes another file. A suppression there counts as used. */
  readonly reachedFromElsewhere?: () => readonly Span[];
  /** Each suppression comment, once all other findings are in. */
  readonly suppression?: (suppression: Suppression) => void;
}

/** Shown by `explain` and in the reference, and run as a test. */
export interface Example {
  /** Decides the language; `src/example.c` if left out. */
  readonly path?: string;
  readonly bad: string;
  /** Has no finding. If the rule offers a fix for `bad`, this is its result. */
  readonly good: string;
  /** The name that `good` has, where the name is what was wrong. */
  readonly goodPath?: string;
  readonly options?: Options;
  /** Other files of the project, by path. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface RuleDocs {
  /** What the rule asks for, in one line. */
  readonly summary: string;
  /** Why, and what it leaves alone. Markdown. */
  readonly reason: string;
  /** Where the standard says so, such as `pdd07, Code Formatting`. */
  readonly section: string;
  readonly examples: readonly Example[];
}

/** The values of `fixOrder` that the built-in rules use. */
export const FIX_STAGE = {
  /** While the lines still show how wide their tabs are. */
  tabs: -3,
  /** Before any other fix has split or widened a line. */
  originalLines: -2,
  /** For line breaks that move the rest of a statement, before indentation moves it too. */
  lineBreaks: -1,
  /** Most fixes. */
  main: 0,
  /** For what is placed by the code around it: comments, continued lines and columns. */
  alignment: 1,
  /** When no other fix will change the width of a line. */
  wrapping: 2,
  /** For text that is generated from the finished code. */
  generated: 9,
} as const;

export interface Rule<Own = Options> {
  readonly id: string;
  readonly group: Group;
  readonly level: Level;
  /** Off until it is configured or selected by its id. */
  readonly optIn?: boolean;
  readonly languages: readonly Language[];
  /**
   * Its findings are about the whole file. They point at some line only because a finding must,
   * so baselines and `--since` do not tie them to it.
   */
  readonly wholeFile?: boolean;
  /** The kinds of fix it can offer. `--fix` does not ask a built-in rule for any other kind. */
  readonly fixes?: readonly Safety[];
  /** Its fixes wait until those of every lower number are done. See `FIX_STAGE`; 0 if left out. */
  readonly fixOrder?: number;
  /** Reports inside `HEADERIZER` blocks too. Otherwise its handlers may not be called there. */
  readonly seesGenerated?: boolean;
  readonly options?: { readonly [Name in keyof Own]: OptionSpec<Own[Name] & OptionValue> };
  readonly docs: RuleDocs;
  create(context: RuleContext<Own>): Visitor;
}

/** Types `context.options` from the type given, or else from the options' defaults. */
export function defineRule<Own = Record<never, never>>(rule: Rule<Own>): Rule {
  return rule as unknown as Rule;
}

export function defaultOptions({ options = {} }: Rule): Options {
  return Object.fromEntries(Object.entries(options).map(([name, spec]) => [name, spec.default]));
}
