import { dirname } from 'node:path';
import { check } from '../../engine/check.js';
import { toDiagnostic } from '../../engine/diagnostic.js';
import type { Checks } from '../../engine/finding.js';
import { fix, inScope } from '../../engine/fix.js';
import type { Level } from '../../engine/level.js';
import { Document } from '../../languages/document.js';
import { causeOf, errorCode } from '../../source/errors.js';
import { detectFileType } from '../../source/file-type.js';
import { generatedBanner } from '../../source/generated.js';
import { SourceText } from '../../source/source-text.js';
import { detached } from '../../source/strings.js';
import { NOT_SOURCE } from '../discovery/discover.js';
import type { Listings, Outcome, Target } from '../discovery/target.js';
import type { Unstaged } from '../git/staged-project.js';
import { digest } from '../io/digest.js';
import { pathFrom } from '../io/paths.js';
import { borrowBytes, readBytes } from '../io/read.js';
import { Settings, type SettingsOptions } from '../settings/settings.js';
import { DiskProject } from './disk-project.js';

/** Plain data, so that a worker thread can be given the same. */
export interface CheckerOptions extends SettingsOptions {
  readonly cwd: string;
  /** The lowest level to report; `may` if left out. */
  readonly level?: Level | undefined;
  readonly fix?: boolean | undefined;
  readonly unsafeFixes?: boolean | undefined;
  /** Reuse the results of earlier runs, kept in `.parrot-lint-cache` in `cwd`. */
  readonly cache?: boolean | undefined;
  /** Give each result its `details`: with `fixes`, the replacements too. */
  readonly details?: 'identity' | 'fixes' | undefined;
  /** Makes rules see the rest of the project as it is staged. Not with `cache`. */
  readonly unstaged?: Unstaged | undefined;
}

/** Code that most runs do without, and so do not load. */
interface Extras {
  readonly scope: typeof import('./scope.js') | undefined;
  readonly details: typeof import('./details.js') | undefined;
}

/** A file that is ready for the engine. */
export interface Opened {
  /** Without `fix` or `cache`, good only until the next file is read. */
  readonly bytes: Uint8Array;
  readonly document: Document;
  readonly checks: Checks;
}

/** A project's files come together, but for those of one that lies within it. */
const MOST_PROJECTS = 2;

/**
 * Checks one file at a time, and writes nothing. What it learns of the latest projects, it keeps.
 */
export class Checker {
  readonly settings: Settings;
  readonly #projects = new Map<string, DiskProject>();

  constructor(
    readonly options: CheckerOptions,
    readonly listings?: Listings,
  ) {
    this.settings = new Settings(options, options.cwd, listings);
  }

  /** Never throws: whatever goes wrong costs only this file. */
  async process(target: Target): Promise<Outcome> {
    try {
      const opened = await this.open(target);
      if (typeof opened === 'string') return { kind: 'skipped', reason: opened };
      const extras = {
        scope: target.lines && (await import('./scope.js')),
        details: this.options.details && (await import('./details.js')),
      };
      if (!this.options.cache) return this.#check(target, opened, extras);
      const project = await this.#project(target.root);
      const { value, dependencies } = project.trace(() => this.#check(target, opened, extras));
      return { ...value, trace: { content: digest(opened.bytes), dependencies } };
    } catch (error) {
      const cause = causeOf(error);
      return { kind: 'failed', message: errorCode(error) ? `cannot be read: ${cause}` : cause };
    }
  }

  /** The file with its settings, or the reason why it is skipped. */
  async open(target: Target): Promise<Opened | string> {
    const { absolute, root } = target;
    const loaded = await this.settings.load(dirname(absolute));
    const fullPath = absolute.replaceAll('\\', '/');
    // Asked before reading too, so that an excluded file cannot fail the run.
    const named = detectFileType(fullPath, '')?.language;
    const early =
      this.settings.exclusion(loaded, target, named) ??
      (target.real && (await this.settings.exclusionBehind(target.real, named)));
    if (early) return early;

    const { fix, cache } = this.options;
    const bytes = target.content ?? (fix || cache ? readBytes(absolute) : borrowBytes(absolute));
    const source = SourceText.fromBytes(bytes);
    const type = detectFileType(fullPath, source.text);
    if (!type) return NOT_SOURCE;
    const exclusion = this.settings.exclusion(loaded, target, type.language);
    if (exclusion) return exclusion;
    const banner = generatedBanner(source.text, type);
    if (banner) return `generated (${banner})`;

    const checks = {
      rules: this.settings.rulesFor(loaded, target, type.language),
      known: loaded.rules,
      lowestLevel: this.options.level ?? 'may',
      project: await this.#project(root),
    };
    return {
      bytes,
      checks,
      document: new Document(pathFrom(root, absolute), type, source, loaded.dialect),
    };
  }

  #check(target: Target, opened: Opened, extras: Extras): Outcome {
    const { bytes, document, checks } = opened;
    const within = target.lines && extras.scope?.spansOf(target.lines, document.source);
    const done =
      this.options.fix && !target.isLeftAlone
        ? fix(document, checks, { unsafe: this.options.unsafeFixes === true, within })
        : { document, findings: inScope(check(document, checks), within), fixed: 0 };
    const formers = target.formers?.map(({ absolute, content }) => ({
      path: pathFrom(target.root, absolute),
      content,
    }));
    const findings =
      formers && extras.scope
        ? extras.scope.withNewFileFindings(done.findings, done.document, checks, formers)
        : done.findings;

    const { source, type } = done.document;
    const path = pathFrom(this.options.cwd, target.absolute);
    const diagnostics = findings.map((finding) => toDiagnostic(finding, source));
    const lines: Record<number, string> = {};
    for (const { line } of diagnostics) lines[line] ??= detached(source.lineText(line));
    const withFixes = this.options.details === 'fixes';
    const details = extras.details?.detailsOf(findings, done.document, path, withFixes);
    done.document.forget();
    return {
      kind: 'checked',
      result: { path, language: type.language, diagnostics, fixed: done.fixed, lines, details },
      rewrite: done.fixed > 0 ? { before: bytes, after: source.toBytes() } : undefined,
    };
  }

  async #project(root: string): Promise<DiskProject> {
    const { unstaged } = this.options;
    let project = this.#projects.get(root);
    this.#projects.delete(root);
    project ??= unstaged
      ? new (await import('../git/staged-project.js')).StagedProject(root, unstaged)
      : new DiskProject(root, this.listings);
    this.#projects.set(root, project);
    const [oldest] = this.#projects.keys();
    if (oldest !== undefined && this.#projects.size > MOST_PROJECTS) this.#projects.delete(oldest);
    return project;
  }
}
