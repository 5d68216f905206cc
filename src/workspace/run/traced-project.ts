import { holdsWord } from '../../languages/c/recognize/code-text.js';
import { outlineOf } from '../../languages/c/recognize/outline.js';
import type { Gatherer, Project } from '../../project/project.js';
import { detectFileType } from '../../source/file-type.js';
import { markOfNames, markOfText, type Source, type Tracer, type Work } from '../cache/trace.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import { textIfAny } from '../io/read.js';
import type { PendingTexts } from './pending-texts.js';
import type { ProjectFiles } from './project-files.js';
import { WordFilter } from './word-filter.js';

interface Fact<Value = unknown> extends Work {
  readonly value: Value;
  /** The last revision of the pending texts at which it is known to be right, or `STALE`. */
  rightAt: number;
}

const STALE = -1;

/** Answers the rules' questions about a project, and notes what each answer rests on. */
export class TracedProject implements Project {
  readonly #facts = new Map<Gatherer<unknown>, Map<string, Fact>>();
  /** Of the fact being gathered or the check being traced. */
  #sources: Set<Source> | undefined;

  constructor(
    private readonly disk: ProjectFiles,
    private readonly tracer?: Tracer,
    private readonly pending?: PendingTexts,
  ) {}

  files(): readonly string[] {
    return this.fact(this.#names, '/');
  }

  list(folder: string): readonly string[] {
    return this.fact(this.#names, folder === '/' ? '' : folder);
  }

  read(path: string): string | undefined {
    return this.fact(this.#text, path);
  }

  outline(path: string): string | undefined {
    return this.fact(this.#outline, path);
  }

  search(word: string): readonly string[] {
    return this.fact(this.#search, word);
  }

  years(path: string): ReturnType<Project['years']> {
    return this.fact(this.#years, path);
  }

  fact<T>(gather: Gatherer<T>, key = ''): T {
    const fact = this.#factOf(gather, key);
    if (fact.sources.size > 0) this.#sources?.add(fact);
    return fact.value;
  }

  /** Runs a check, and notes all that it learns of the project. */
  traced<T>(work: () => T): Work & { readonly value: T } {
    return this.#gather(work);
  }

  #factOf<T>(gather: Gatherer<T>, key: string): Fact<T> {
    let known = this.#facts.get(gather);
    if (!known) {
      known = new Map();
      this.#facts.set(gather, known);
    }
    let fact = known.get(key);
    if (!fact || (this.pending && !this.#isRight(fact, this.pending))) {
      fact = this.#gather(() => gather(this, key));
      known.set(key, fact);
    }
    return fact as Fact<T>;
  }

  #gather<T>(work: () => T): Fact<T> {
    const outer = this.#sources;
    const sources = new Set<Source>();
    const rightAt = this.pending?.revision ?? 0;
    this.#sources = this.tracer && sources;
    try {
      return { value: work(), sources, rightAt };
    } finally {
      this.#sources = outer;
    }
  }

  /** Whether no file that a fact read has been fixed since. */
  #isRight(fact: Fact, pending: PendingTexts): boolean {
    const { rightAt } = fact;
    if (rightAt === STALE || rightAt === pending.revision) return rightAt !== STALE;
    const isRight = [...fact.sources].every((source) => {
      if ('sources' in source) return this.#isRight(source as Fact, pending);
      if (source[0] === 'extract') return this.#isRight(source[1] as Fact, pending);
      return source[0] !== 'read' || pending.changedAt(source[1], source[2]) <= rightAt;
    });
    fact.rightAt = isRight ? pending.revision : STALE;
    return isRight;
  }

  readonly #text: Gatherer<string | undefined> = (_, path) => {
    const { disk, tracer, pending } = this;
    const contents = pending ? pending.contents(disk, path) : disk.contents(path);
    if (tracer) {
      const mark = contents ? digest(contents.bytes) : '';
      if (contents?.stamp) tracer.saw([inFolder(disk.root, path), mark, contents.stamp]);
      this.#sources?.add(['read', disk.root, path, mark]);
    }
    return textIfAny(contents?.bytes);
  };

  readonly #outline: Gatherer<string | undefined> = (_, path) => {
    const read = this.#factOf(this.#text, path);
    const outline = read.value && outlineOf(read.value);
    this.#sources?.add(['extract', read, ['outline', this.disk.root, path, markOfText(outline)]]);
    return outline;
  };

  /** Of a folder, or with `/` of all source files. */
  readonly #names: Gatherer<readonly string[]> = (_, folder) => {
    const { disk } = this;
    const [question, names] =
      folder === '/'
        ? (['sources', disk.sources()] as const)
        : (['list', disk.list(folder)] as const);
    this.#sources?.add([question, disk.root, folder, markOfNames(names)]);
    return names;
  };

  readonly #years: Gatherer<ReturnType<Project['years']>> = (_, path) => {
    if (this.tracer) this.fact(this.#history);
    return this.disk.years(path);
  };

  readonly #history = (): void => {
    this.#sources?.add(['history', this.disk.root, '', this.disk.history()]);
  };

  readonly #search: Gatherer<readonly string[]> = (_, word) => {
    const searched = this.#factOf(wordsByFile, '');
    const holdsIt = (path: string): boolean => holdsWord(this.read(path) ?? '', word);
    // The answer rests on which files hold the word, and not on all that they hold.
    const { value: found } = this.#gather(() =>
      searched.value.flatMap(([path, words]) => (words.mayHold(word) && holdsIt(path) ? path : [])),
    );
    this.#sources?.add(['extract', searched, ['search', this.disk.root, word, found]]);
    return found;
  };
}

function wordsByFile(project: Project): (readonly [string, WordFilter])[] {
  return project
    .files()
    .filter((path) => detectFileType(path, '')?.language === 'c')
    .map((path) => [path, project.fact(wordsOf, path)]);
}

const wordsOf: Gatherer<WordFilter> = (project, path) => new WordFilter(project.read(path) ?? '');
