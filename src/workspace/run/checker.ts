import { dirname, join } from 'node:path';
import { check } from '../../engine/check.js';
import { toDiagnostic } from '../../engine/diagnostic.js';
import type { Checks, Repeats } from '../../engine/finding.js';
import { type Fixed, fix, inScope } from '../../engine/fix.js';
import type { Level } from '../../engine/level.js';
import type { EditableFiles } from '../../engine/other-files.js';
import { loadParser } from '../../languages/c/syntax/tree-sitter.js';
import { Document } from '../../languages/document.js';
import { macroFinder } from '../../project/c/macros/model.js';
import type { Wanted } from '../../report/result.js';
import { causeOf, errorCode, InstallError } from '../../source/errors.js';
import { detectFileType, type Language } from '../../source/file-type.js';
import { generatedBanner } from '../../source/generated.js';
import { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';
import { detached } from '../../source/strings.js';
import { Tracer } from '../cache/tracer.js';
import { NOT_SOURCE } from '../discovery/discover.js';
import { foreignText } from '../discovery/foreign-text.js';
import type { Listings, Target } from '../discovery/target.js';
import { StagedFiles, type Unstaged } from '../git/staged-files.js';
import { digest } from '../io/digest.js';
import { pathFrom } from '../io/paths.js';
import { readBytes, readContents } from '../io/read.js';
import { Settings, type SettingsOptions } from '../settings/settings.js';
import { detailsOf } from './details.js';
import { splitByUse, withFindingsOf } from './fixing-rules.js';
import type { Checked, Outcome, Traced } from './outcome.js';
import type { PendingTexts } from './pending-texts.js';
import { ProjectFiles } from './project-files.js';
import { spansOf, withNewFileFindings } from './scope.js';
import { TracedProject } from './traced-project.js';

/** Plain data, so that a worker thread can be given the same. */
export interface CheckerOptions extends SettingsOptions {
  readonly cwd: string;
  /** The lowest level to report; `may` if left out. */
  readonly level?: Level | undefined;
  readonly fix?: boolean | undefined;
  readonly unsafeFixes?: boolean | undefined;
  /** With `fix`: only the fixed texts are wanted, so findings may be left out. */
  readonly fixesOnly?: boolean | undefined;
  /** Record with each outcome what its check asked about other files. */
  readonly isTraced?: boolean | undefined;
  /** Give each result its `details`. A file that has a baseline always gets them. */
  readonly details?: Wanted | undefined;
  /** Makes rules see the rest of the project as it is staged. */
  readonly unstaged?: Unstaged | undefined;
}

/** A file that is ready for the engine. */
export interface Opened {
  readonly document: Document;
  readonly checks: Checks;
}

/** What the fixes of one file need to know about the rest of the run. */
export interface Visit {
  /** As in the engine's `FixScope`. */
  readonly others?: EditableFiles | 'later' | undefined;
  /** The run's first round, in which the fixes of other files cannot be seen yet. */
  readonly isFirst?: boolean | undefined;
  /** In place of the target's bytes, which earlier fixes have changed. */
  readonly content?: Uint8Array | undefined;
  /** Check the file, but do not fix it. */
  readonly isLeftAlone?: boolean | undefined;
  /** In place of the target's `lines`, which earlier fixes have moved. */
  readonly within?: readonly Span[] | undefined;
}

/** Files come project by project, but one project may lie inside another. */
const MOST_PROJECTS = 2;

const languageByName = (path: string): Language | undefined =>
  detectFileType(path.replaceAll('\\', '/'), '')?.language;

/** Checks one file at a time, and writes nothing. It keeps the facts of the latest projects. */
export class Checker {
  readonly settings: Settings;
  readonly #projects = new Map<string, TracedProject>();
  readonly #tracer: Tracer | undefined;
  #hasFixedHeader = false;

  constructor(
    readonly options: CheckerOptions,
    readonly listings?: Listings,
    readonly pending?: PendingTexts,
    settings?: Settings,
  ) {
    this.settings = settings ?? new Settings(options, options.cwd, listings);
    this.#tracer = options.isTraced ? new Tracer(pending?.dependencies) : undefined;
  }

  /** Never throws: an error becomes the outcome of this file. */
  async process(target: Target, visit: Visit = {}): Promise<Traced> {
    try {
      const early = await this.#prepare(target);
      const { value, dependency } = this.#project(target.root).traced(
        (): Outcome => (early ? { kind: 'skipped', reason: early } : this.#process(target, visit)),
      );
      return { outcome: value, trace: this.#tracer?.takeTrace(dependency) };
    } catch (error) {
      const cause = causeOf(error);
      const message = errorCode(error) ? `cannot be read: ${cause}` : cause;
      return { outcome: { kind: 'failed', message, isFatal: error instanceof InstallError } };
    }
  }

  /** The file with its settings, or the reason why it is skipped. */
  async open(target: Target): Promise<Opened | string> {
    return (
      (await this.#prepare(target)) ??
      this.openBytes(target, target.content ?? readBytes(target.absolute))
    );
  }

  /** The same for a file whose settings are loaded. */
  openBytes(target: Target, bytes: Uint8Array): Opened | string {
    const { absolute, root } = target;
    const loaded = this.settings.loaded(dirname(absolute));
    const source = SourceText.fromBytes(bytes);
    const type = detectFileType(absolute.replaceAll('\\', '/'), source.text);
    if (!type) return NOT_SOURCE;
    const exclusion = this.settings.exclusion(loaded, target, type.language);
    if (exclusion) return exclusion;
    const banner = generatedBanner(source.text, type);
    if (banner) return `generated (${banner})`;
    const project = this.#project(root);
    const path = pathFrom(root, absolute);
    const { rules, style } = this.settings.forFile(loaded, target, type.language);
    const document = new Document(path, type, source, loaded.dialect, macroFinder(project), style);
    const foreign = target.isSearched && foreignText(document);
    if (foreign && !this.settings.isOwnCode(loaded, target)) return foreign;

    const checks = {
      rules,
      known: loaded.rules,
      lowestLevel: this.options.level ?? 'may',
      project,
    };
    return { checks, document };
  }

  filesOf(root: string): ProjectFiles {
    const { unstaged } = this.options;
    return unstaged ? new StagedFiles(root, unstaged) : new ProjectFiles(root, this.listings);
  }

  /** Asked before reading too, so that an excluded file cannot fail the run. */
  async exclusion(target: Target): Promise<string | undefined> {
    const { absolute, real } = target;
    const loaded = await this.settings.load(dirname(absolute));
    const language = languageByName(absolute);
    const reason = this.settings.exclusion(loaded, target, language);
    return reason ?? (real ? this.settings.exclusionBehind(real, language) : undefined);
  }

  /** Loads what checking the file needs. Gives the reason why it is excluded, if it is. */
  async #prepare(target: Target): Promise<string | undefined> {
    const exclusion = await this.exclusion(target);
    if (!exclusion && languageByName(target.absolute) === 'c') await loadParser();
    return exclusion;
  }

  #process(target: Target, visit: Visit): Outcome {
    const content = visit.content ?? target.content;
    const { bytes, stamp } = content ? { bytes: content } : readContents(target.absolute);
    const fileDigest = this.#tracer && digest(bytes);
    if (fileDigest && stamp)
      this.#tracer?.addFile({ path: target.absolute, digest: fileDigest, stamp });
    const opened = this.openBytes(target, bytes);
    if (typeof opened === 'string') return { kind: 'skipped', reason: opened, digest: fileDigest };

    const within = visit.within ?? (target.lines && spansOf(target.lines, opened.document.source));
    const willFix = this.options.fix && !target.isLeftAlone && !visit.isLeftAlone;
    const checked = willFix
      ? this.#fix(target, opened, bytes, { ...visit, within })
      : this.#check(target, opened, within);
    return { ...checked, digest: fileDigest };
  }

  #check(target: Target, { document, checks }: Opened, within: Visit['within']): Checked {
    const found = inScope(check(document, checks), within);
    const findings = withNewFileFindings(found, document, checks, target);
    return this.#described(target, { document, findings, fixed: 0, within, state: 'done' }, checks);
  }

  #fix(target: Target, { document, checks }: Opened, before: Uint8Array, visit: Visit): Checked {
    const { within, others } = visit;
    const unsafe = this.options.unsafeFixes === true;
    const { fixing, reporting } = splitByUse(checks.rules, document, unsafe);
    const done = fix(document, { ...checks, rules: fixing }, { unsafe, within, others });
    const rewrite = done.fixed > 0 ? { before, after: done.document.source.toBytes() } : undefined;
    const unsynced = done.unsynced?.size ? Array.from(done.unsynced, ({ id }) => id) : undefined;
    if (rewrite && document.type.kind === 'header') this.#hasFixedHeader = true;

    const isPartial =
      this.options.fixesOnly || (reporting.length > 0 && this.#isTooEarly(done, visit));
    const findings = isPartial
      ? []
      : withNewFileFindings(withFindingsOf(reporting, done, checks), done.document, checks, target);
    return {
      ...this.#described(target, { ...done, findings }, checks),
      rewrite,
      unsynced,
      isPartial,
    };
  }

  /**
   * Whether the findings should wait for a later visit. Most C files include a header that is fixed
   * too, which would make them stale. A wrong guess costs only time.
   */
  #isTooEarly({ document, fixed, state }: Fixed, { others, isFirst }: Visit): boolean {
    if (!others || document.type.language !== 'c') return false;
    return fixed > 0 || state === 'waiting' || (isFirst === true && this.#hasFixedHeader);
  }

  #described(target: Target, done: Fixed, checks: Checks): Checked {
    const { document, findings, fixed, state, within } = done;
    const { root } = target;
    const { source, type } = document;
    const path = pathFrom(this.options.cwd, target.absolute);
    const diagnostics = findings.map((finding) => toDiagnostic(finding, source));
    const lines: Record<number, string> = {};
    for (const { line } of diagnostics) lines[line] ??= detached(source.lineText(line));
    let repeats: Record<number, Repeats> | undefined;
    for (const [index, finding] of findings.entries())
      if (finding.repeats)
        repeats = {
          ...repeats,
          [index]: finding.repeats.map((files) => files.map((one) => join(root, one))),
        };
    const hasBaseline = this.settings.baselineOf(this.settings.loaded(dirname(target.absolute)));
    const wanted = this.options.details ?? (hasBaseline ? 'identity' : undefined);
    const details = wanted && detailsOf(findings, document, path, wanted, checks.project);
    document.forget();
    const result = { path, language: type.language, diagnostics, fixed, lines, details };
    return { kind: 'checked', result, state, within, repeats };
  }

  #project(root: string): TracedProject {
    const project =
      this.#projects.get(root) ?? new TracedProject(this.filesOf(root), this.#tracer, this.pending);
    this.#projects.delete(root);
    this.#projects.set(root, project);
    const [oldest] = this.#projects.keys();
    if (oldest !== undefined && this.#projects.size > MOST_PROJECTS) this.#projects.delete(oldest);
    return project;
  }
}
