import { watchFile } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { causeOf, InputError } from '../source/errors.js';
import { textTarget } from '../workspace/discovery/discover.js';
import { CONFIG_NAME } from '../workspace/discovery/roots.js';
import { pathFrom } from '../workspace/io/paths.js';
import { Checker, type CheckerOptions } from '../workspace/run/checker.js';
import { Analysis } from './analysis.js';

const POLL_MS = 1000;

/** Analyses open documents, and keeps what it learns until something on disk changes. */
export class Session {
  #checker: Checker;
  #analyses = new WeakMap<TextDocument, { version: number; done: Promise<Analysis | undefined> }>();
  readonly #watched = new Set<string>();

  constructor(
    private readonly options: CheckerOptions,
    private readonly onSettingsChange: () => void,
  ) {
    this.#checker = new Checker(options);
  }

  /** Forgets the settings and all that was read of other files. */
  renew(): void {
    this.#checker = new Checker(this.options);
    this.#analyses = new WeakMap();
  }

  /** Undefined for a document that is not checked. Rejects for bad settings or a refused file. */
  analyse(document: TextDocument): Promise<Analysis | undefined> {
    let known = this.#analyses.get(document);
    if (known?.version !== document.version) {
      known = { version: document.version, done: this.#analyse(document.uri, document.getText()) };
      this.#analyses.set(document, known);
    }
    return known.done;
  }

  async #analyse(uri: string, text: string): Promise<Analysis | undefined> {
    if (!uri.startsWith('file:')) return undefined;
    const checker = this.#checker;
    const target = textTarget(fileURLToPath(uri), Buffer.from(text), this.options.cwd);
    const folder = dirname(target.absolute);
    this.#watch(this.#configPlaces(folder));
    await checker.settings.validate([folder]);
    this.#watch((await checker.settings.load(folder)).modules);
    try {
      const opened = await checker.open(target);
      return typeof opened === 'string' ? undefined : new Analysis(opened);
    } catch (error) {
      throw new InputError(`${pathFrom(this.options.cwd, target.absolute)}: ${causeOf(error)}`);
    }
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
        if (now.ino !== 0 || before.ino !== 0) this.onSettingsChange();
      });
    }
  }
}
