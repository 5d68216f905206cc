import { dirname } from 'node:path';
import { check } from '../engine/check.js';
import { toDiagnostic } from '../engine/diagnostic.js';
import type { Checks, Finding } from '../engine/finding.js';
import { fix, inScope } from '../engine/fix.js';
import type { Level } from '../engine/level.js';
import { Document } from '../languages/document.js';
import type { FileResult } from '../report/result.js';
import { causeOf, errorCode } from '../source/errors.js';
import { detectFileType } from '../source/file-type.js';
import { generatedBanner } from '../source/generated.js';
import { SourceText } from '../source/source-text.js';
import { digest } from './digest.js';
import { NOT_SOURCE } from './discover.js';
import { DiskProject } from './disk-project.js';
import { pathFrom } from './paths.js';
import { readBytes } from './read.js';
import type { Outcome, Target } from './results.js';
import { Settings, type SettingsOptions } from './settings.js';

/** Plain data, so that a worker thread can be given the same. */
export interface CheckerOptions extends SettingsOptions {
  readonly cwd: string;
  /** The lowest level to report; `may` if left out. */
  readonly level?: Level | undefined;
  readonly fix?: boolean | undefined;
  readonly unsafeFixes?: boolean | undefined;
  /** Reuse the results of earlier runs, kept in `.parrot-lint-cache` in `cwd`. */
  readonly cache?: boolean | undefined;
}

/** A file that is ready for the engine. */
export interface Opened {
  readonly bytes: Uint8Array;
  readonly document: Document;
  readonly checks: Checks;
}

/** Checks one file at a time, and writes nothing. What it learns of a project, it keeps. */
export class Checker {
  readonly settings: Settings;
  readonly #projects = new Map<string, DiskProject>();

  constructor(readonly options: CheckerOptions) {
    this.settings = new Settings(options, options.cwd);
  }

  /** Never throws: whatever goes wrong costs only this file. */
  async process(target: Target): Promise<Outcome> {
    try {
      const opened = await this.open(target);
      if (typeof opened === 'string') return { kind: 'skipped', reason: opened };
      if (!this.options.cache) return this.#check(target, opened);
      const { value, dependencies } = this.#project(target.root).trace(() =>
        this.#check(target, opened),
      );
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
    const early = this.settings.exclusion(loaded, target, detectFileType(fullPath, '')?.language);
    if (early) return early;

    const bytes = target.content ?? readBytes(absolute);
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
      project: this.#project(root),
    };
    return {
      bytes,
      checks,
      document: new Document(pathFrom(root, absolute), type, source, loaded.dialect),
    };
  }

  #check(target: Target, { bytes, document, checks }: Opened): Outcome {
    const { source } = document;
    const within = target.lines?.map(({ first, last }) => ({
      start: source.lineStart(first),
      end: source.lineEnd(last),
    }));
    if (!this.options.fix) {
      return {
        kind: 'checked',
        result: this.#result(target, document, inScope(check(document, checks), within), 0),
      };
    }
    const done = fix(document, checks, { unsafe: this.options.unsafeFixes === true, within });
    const rewrite =
      done.fixed > 0 ? { before: bytes, after: done.document.source.toBytes() } : undefined;
    return {
      kind: 'checked',
      result: this.#result(target, done.document, done.findings, done.fixed),
      rewrite,
    };
  }

  #result(
    { absolute }: Target,
    { source, type }: Document,
    findings: readonly Finding[],
    fixed: number,
  ): FileResult {
    const diagnostics = findings.map((finding) => toDiagnostic(finding, source));
    const lines: Record<number, string> = {};
    for (const { line } of diagnostics) lines[line] ??= source.lineText(line);
    return {
      path: pathFrom(this.options.cwd, absolute),
      language: type.language,
      diagnostics,
      fixed,
      lines,
    };
  }

  #project(root: string): DiskProject {
    const project = this.#projects.get(root) ?? new DiskProject(root);
    this.#projects.set(root, project);
    return project;
  }
}
