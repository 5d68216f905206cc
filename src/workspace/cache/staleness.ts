import { holdsWord } from '../../languages/c/recognize/code-text.js';
import { outlineOf } from '../../languages/c/recognize/outline.js';
import {
  type Dependencies,
  type DependencyId,
  digestOfText,
  type Input,
  type Outline,
  type Search,
} from './dependencies.js';

export interface FileVersion {
  readonly digest: string;
  readonly text: string | undefined;
}

/** The files as they are at present: on disk, or as the fixes of a run have left them. */
export interface FileState {
  hasChanged(input: Input): boolean;
  /** Asked only for a file that has changed. */
  versionOf(file: Input): FileVersion;
}

/** The files that have changed among the inputs of an outline or a search. */
interface Changes {
  readonly files: readonly { readonly path: string; readonly text: string | undefined }[];
  /** The same inputs, with the new digests of those files. */
  readonly newInputs: DependencyId;
}

/** Tells which dependencies would get another answer in one state of the files. */
export class Staleness {
  readonly #verdicts = new Map<DependencyId, boolean>();
  readonly #changes = new Map<DependencyId, Changes | undefined>();

  constructor(
    private readonly dependencies: Dependencies,
    private readonly state: FileState,
  ) {}

  isStale(id: DependencyId | undefined): boolean {
    if (id === undefined) return false;
    let verdict = this.#verdicts.get(id);
    if (verdict === undefined) {
      verdict = this.#judge(id);
      this.#verdicts.set(id, verdict);
    }
    return verdict;
  }

  #judge(id: DependencyId): boolean {
    const dependency = this.dependencies.get(id);
    switch (dependency.kind) {
      case 'group':
        return dependency.parts.some((part) => this.isStale(part));
      case 'outline':
      case 'search':
        return this.isStale(dependency.inputs) && !this.#survivesEdits(dependency);
      default:
        return this.state.hasChanged(dependency);
    }
  }

  /** Most edits leave the answer as it was, and only the edited files are read to find out. */
  #survivesEdits(dependency: Outline | Search): boolean {
    const { inputs } = dependency;
    // All searches of a project have the same inputs.
    if (!this.#changes.has(inputs)) this.#changes.set(inputs, this.#changesIn(inputs));
    const changes = this.#changes.get(inputs);
    if (!changes?.files.every(({ path, text }) => givesSameAnswer(dependency, path, text)))
      return false;
    // With the new digests, the next test need not read these files again.
    this.dependencies.add({ ...dependency, inputs: changes.newInputs });
    return true;
  }

  /** Undefined if files were added or removed. */
  #changesIn(inputs: DependencyId): Changes | undefined {
    const { dependencies, state } = this;
    const group = dependencies.get(inputs);
    const parts = group.kind === 'group' ? [...group.parts] : [inputs];
    const files: Changes['files'][number][] = [];
    for (const [index, id] of parts.entries()) {
      if (!this.isStale(id)) continue;
      const input = dependencies.get(id);
      if (input.kind !== 'file') return undefined;
      const { digest, text } = state.versionOf(input);
      files.push({ path: input.path, text });
      parts[index] = dependencies.add({ ...input, digest });
    }
    return { files, newInputs: dependencies.add({ kind: 'group', parts }) };
  }
}

function givesSameAnswer(asked: Outline | Search, path: string, text: string | undefined): boolean {
  return asked.kind === 'outline'
    ? asked.digest === digestOfText(text && outlineOf(text))
    : asked.found.includes(path) === holdsWord(text ?? '', asked.word);
}
