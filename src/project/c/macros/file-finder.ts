import type { Dialect } from '../../../languages/c/dialect.js';
import { readSnippet } from '../../../languages/c/scope/snippet.js';
import { detectFileType } from '../../../source/file-type.js';
import type { Project } from '../../project.js';
import { filesWith } from '../files-with.js';
import { MacroScope } from './scope.js';

/** Tokenizes files of the project as a search leads to them. Searches the whole project. */
export class FileFinder {
  readonly #read = new Map<string, MacroScope | undefined>();

  constructor(
    private readonly project: Project,
    private readonly dialect?: Dialect,
  ) {}

  holding(word: string): MacroScope[] {
    return filesWith(this.project, word).flatMap((path) => this.at(path) ?? []);
  }

  at(path: string): MacroScope | undefined {
    if (!this.#read.has(path)) this.#read.set(path, this.#open(path));
    return this.#read.get(path);
  }

  #open(path: string): MacroScope | undefined {
    const { project, dialect } = this;
    const text = project.read(path) ?? '';
    const type = detectFileType(path, '');
    return readSnippet(text, (c) => new MacroScope(c, path, project), { dialect }, type);
  }
}
