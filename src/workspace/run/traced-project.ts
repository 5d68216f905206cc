import { holdsWord } from '../../languages/c/recognize/code-text.js';
import { outlineOf } from '../../languages/c/recognize/outline.js';
import type { Gatherer, Project } from '../../project/project.js';
import { detectFileType, mayBeSource, mayNameC } from '../../source/file-type.js';
import {
  type DependencyId,
  digestOfNames,
  digestOfText,
  type Input,
} from '../cache/dependencies.js';
import type { Tracer } from '../cache/tracer.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import { textIfAny } from '../io/read.js';
import type { PendingTexts } from './pending-texts.js';
import type { ProjectFiles } from './project-files.js';
import { WordFilter } from './word-filter.js';

export interface Fact<Value = unknown> {
  readonly value: Value;
  /** All that was asked to work it out. Undefined if that is nothing, or the run is not traced. */
  readonly dependency: DependencyId | undefined;
}

/** Answers the rules' questions about a project, and records what each answer depends on. */
export class TracedProject implements Project {
  readonly #facts = new Map<Gatherer<unknown>, Map<string, Fact>>();
  /** The dependencies so far of the innermost `traced` call. */
  #asked = new Set<DependencyId>();

  constructor(
    private readonly disk: ProjectFiles,
    private readonly tracer?: Tracer,
    private readonly pending?: PendingTexts,
  ) {}

  files(): readonly string[] {
    return this.fact(this.#sources);
  }

  list(folder: string): readonly string[] {
    return this.fact(this.#folder, folder === '/' ? '' : folder);
  }

  read(path: string): string | undefined {
    return this.fact(this.#text, path);
  }

  outline(path: string): string | undefined {
    return this.fact(this.#outline, path);
  }

  search(word: string): readonly string[] {
    return this.searchAll(word).filter(isC);
  }

  searchAll(word: string): readonly string[] {
    return this.fact(this.#search, word);
  }

  years(path: string): ReturnType<Project['years']> {
    return this.fact(this.#years, path);
  }

  lacksHistory(path: string): boolean {
    return this.fact(this.#lacksHistory, path);
  }

  fact<T>(gather: Gatherer<T>, key = ''): T {
    const { value, dependency } = this.#factOf(gather, key);
    if (dependency) this.#asked.add(dependency);
    return value;
  }

  /** Runs some work, and records all that it asks of the project. */
  traced<T>(work: () => T): Fact<T> {
    const outer = this.#asked;
    const asked = new Set<DependencyId>();
    this.#asked = asked;
    try {
      const value = work();
      return { value, dependency: asked.size > 0 ? this.tracer?.group(asked) : undefined };
    } finally {
      this.#asked = outer;
    }
  }

  #factOf<T>(gather: Gatherer<T>, key: string): Fact<T> {
    let known = this.#facts.get(gather);
    if (!known) {
      known = new Map();
      this.#facts.set(gather, known);
    }
    let fact = known.get(key);
    if (!fact || this.pending?.isStale(fact.dependency)) {
      fact = this.traced(() => gather(this, key));
      known.set(key, fact);
    }
    return fact as Fact<T>;
  }

  #record(kind: Input['kind'], path: string, digest: string): void {
    if (this.tracer) this.#asked.add(this.tracer.add({ kind, root: this.disk.root, path, digest }));
  }

  readonly #text: Gatherer<string | undefined> = (_, path) => {
    const { disk, tracer, pending } = this;
    const contents = pending ? pending.contents(disk, path) : disk.contents(path);
    if (tracer) {
      const file = {
        path: inFolder(disk.root, path),
        digest: contents ? digest(contents.bytes) : '',
      };
      if (contents?.stamp) tracer.addFile({ ...file, stamp: contents.stamp });
      this.#record('file', path, file.digest);
    }
    return textIfAny(contents?.bytes);
  };

  readonly #sources: Gatherer<readonly string[]> = () =>
    this.fact(this.#listed).filter(mayBeSource);

  readonly #listed: Gatherer<readonly string[]> = () => {
    const names = this.disk.sources();
    this.#record('sources', '', digestOfNames(names));
    return names;
  };

  readonly #folder: Gatherer<readonly string[]> = (_, folder) => {
    const names = this.disk.list(folder);
    this.#record('folder', folder, digestOfNames(names));
    return names;
  };

  readonly #years: Gatherer<ReturnType<Project['years']>> = (_, path) => {
    if (this.tracer) this.fact(this.#history);
    return this.disk.years(path);
  };

  readonly #lacksHistory: Gatherer<boolean> = (_, path) => {
    if (this.tracer) this.fact(this.#history);
    return this.disk.lacksHistory(path);
  };

  readonly #history = (): void => this.#record('history', '', digest(this.disk.history()));

  readonly #outline: Gatherer<string | undefined> = (_, path) => {
    const { disk, tracer } = this;
    const { value: text, dependency: inputs } = this.#factOf(this.#text, path);
    const outline = text && outlineOf(text);
    if (tracer && inputs) {
      const digest = digestOfText(outline);
      this.#asked.add(tracer.add({ kind: 'outline', root: disk.root, path, digest, inputs }));
    }
    return outline;
  };

  readonly #wordsByFile: Gatherer<(readonly [string, WordFilter])[]> = () =>
    this.fact(this.#listed)
      .filter((path) => isC(path) || mayNameC(path))
      .map((path) => [path, this.fact(wordsOf, path)]);

  readonly #search: Gatherer<readonly string[]> = (_, word) => {
    const { disk, tracer } = this;
    const { value: filters, dependency: inputs } = this.#factOf(this.#wordsByFile, '');
    // Not `read`, which would make the answer depend on the whole text.
    const textOf = (path: string): string => this.#factOf(this.#text, path).value ?? '';
    const mayHold = WordFilter.testFor(word);
    const found = filters
      .filter(([path, words]) => mayHold(words) && holdsWord(textOf(path), word))
      .map(([path]) => path);
    if (tracer && inputs)
      this.#asked.add(tracer.add({ kind: 'search', root: disk.root, word, found, inputs }));
    return found;
  };
}

const isC = (path: string): boolean => detectFileType(path, '')?.language === 'c';

const wordsOf: Gatherer<WordFilter> = (project, path) => new WordFilter(project.read(path) ?? '');
