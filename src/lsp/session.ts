import { watchFile } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { causeOf, InputError } from '../source/errors.js';
import { SourceText } from '../source/source-text.js';
import { Baseline } from '../workspace/baseline/baseline.js';
import { discoverText } from '../workspace/discovery/discover.js';
import type { SearchOptions } from '../workspace/discovery/provenance.js';
import { CONFIG_NAME } from '../workspace/discovery/roots.js';
import { pathFrom } from '../workspace/io/paths.js';
import { readBytes } from '../workspace/io/read.js';
import { Checker, type CheckerOptions } from '../workspace/run/checker.js';
import { PendingTexts } from '../workspace/run/pending-texts.js';
import { Analysis, type OpenedAt } from './analysis.js';

const POLL_MS = 1000;

export type SessionOptions = CheckerOptions & SearchOptions;

/** All that is known since the last change on disk. Rules see open documents as they are typed. */
class Knowledge {
  readonly texts = new PendingTexts();
  readonly checker: Checker;
  /** By absolute path. */
  readonly baselines = new Map<string, Baseline>();
  /** The version of each document that `texts` holds. */
  readonly versions = new WeakMap<TextDocument, number>();
  readonly analyses = new WeakMap<
    TextDocument,
    { revision: number; done: Promise<Analysis | undefined> }
  >();

  constructor(options: CheckerOptions) {
    this.checker = new Checker({ ...options, isTraced: true }, undefined, this.texts);
  }
}

/** False also for a file on another host, which has no path here. */
function isFile({ uri }: TextDocument): boolean {
  try {
    return fileURLToPath(uri) !== '';
  } catch {
    return false;
  }
}

/** Analyses open documents, and keeps what it learns until something on disk changes. */
export class Session {
  #known: Knowledge;
  readonly #watched = new Set<string>();

  constructor(
    private readonly options: SessionOptions,
    private readonly openDocuments: () => TextDocument[],
    private readonly onDiskChange: () => void,
  ) {
    this.#known = new Knowledge(options);
  }

  /** Forgets the settings and all that was read of other files. */
  renew(): void {
    this.#known = new Knowledge(this.options);
  }

  /** Undefined for a document that is not checked. Rejects for bad settings or a refused file. */
  analyse(document: TextDocument): Promise<Analysis | undefined> {
    if (!isFile(document)) return Promise.resolve(undefined);
    const { texts, versions, analyses } = this.#known;
    for (const open of this.openDocuments().filter(isFile)) {
      if (versions.get(open) === open.version) continue;
      versions.set(open, open.version);
      texts.set(fileURLToPath(open.uri), Buffer.from(open.getText()));
    }
    let known = analyses.get(document);
    if (known?.revision !== texts.revision) {
      known = { revision: texts.revision, done: this.#analyse(document.uri, document.getText()) };
      analyses.set(document, known);
    }
    return known.done;
  }

  async #analyse(uri: string, text: string): Promise<Analysis | undefined> {
    const { checker } = this.#known;
    const { cwd } = this.options;
    const path = fileURLToPath(uri);
    const folder = dirname(path);
    this.#watch(this.#configPlaces(folder));
    await checker.settings.validate([folder]);
    const loaded = await checker.settings.load(folder);
    this.#watch(loaded.modules);
    const baseline = this.#baselineAt(checker.settings.baselineOf(loaded));
    const [target] = (await discoverText(path, Buffer.from(text), cwd, this.options)).targets;
    try {
      const opened = target && (await checker.open(target));
      if (!opened || typeof opened === 'string') return undefined;
      return new Analysis(
        { ...opened, uri },
        (other) => this.#openOther(checker, target.root, other),
        (findings) => baseline?.newAmong(findings, opened, target) ?? findings,
      );
    } catch (error) {
      throw new InputError(`${pathFrom(cwd, path)}: ${causeOf(error)}`);
    }
  }

  #baselineAt(path: string | undefined): Baseline | undefined {
    if (!path) return undefined;
    this.#watch([path]);
    const { baselines } = this.#known;
    const baseline = baselines.get(path) ?? new Baseline(path, this.options, 'read');
    baselines.set(path, baseline);
    return baseline;
  }

  /** A file that a fix reaches: its unsaved text if it is open, and otherwise what is on disk now. */
  async #openOther(checker: Checker, root: string, path: string): Promise<OpenedAt | undefined> {
    const absolute = join(root, path);
    const document = this.#openFiles().get(this.#known.texts.realPath(absolute));
    try {
      // An editor decodes a file, and leaves out its byte-order mark.
      const text = document?.getText() ?? SourceText.fromBytes(readBytes(absolute)).saved;
      const { cwd } = this.options;
      const search = { ...this.options, forceExclude: !document };
      const [target] = (await discoverText(absolute, Buffer.from(text), cwd, search)).targets;
      const opened = target && (await checker.open({ ...target, root }));
      if (!opened || typeof opened === 'string') return undefined;
      if (opened.checks.project.read(path) === opened.document.source.text)
        return { ...opened, uri: document?.uri ?? pathToFileURL(absolute).href };
      // The file has changed since the fix was worked out.
      this.onDiskChange();
    } catch {
      // Like any file that cannot be checked, it stands in the way of the fix.
    }
    return undefined;
  }

  /** By real path. */
  #openFiles(): Map<string, TextDocument> {
    const { texts } = this.#known;
    return new Map(
      this.openDocuments()
        .filter(isFile)
        .map((one) => [texts.realPath(fileURLToPath(one.uri)), one]),
    );
  }

  /** Where a configuration for a folder is, or may come to be. */
  #configPlaces(folder: string): string[] {
    const { config, cwd } = this.options;
    if (config !== undefined) return config === false ? [] : [resolve(cwd, config)];
    const above = dirname(folder) === folder ? [] : this.#configPlaces(dirname(folder));
    return [join(folder, CONFIG_NAME), ...above];
  }

  /** Polls, since not every editor watches files for a server, and these few need not exist yet. */
  #watch(paths: readonly string[]): void {
    for (const path of paths) {
      if (this.#watched.has(path)) continue;
      this.#watched.add(path);
      watchFile(path, { interval: POLL_MS, persistent: false }, (now, before) => {
        // A file that is missing is announced once, with both all zeros.
        if (now.ino !== 0 || before.ino !== 0) this.onDiskChange();
      });
    }
  }
}
