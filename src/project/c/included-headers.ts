import { includeOf } from '../../languages/c/directives.js';
import type { DeclarationKind } from '../../languages/c/recognize/declaration-text.js';
import type { TokenizedFile } from '../../languages/c/tokenized-file.js';
import type { Document } from '../../languages/document.js';
import { derived } from '../../source/derived.js';
import { append } from '../../source/lists.js';
import { detached } from '../../source/strings.js';
import { type FileContext, perFile } from '../per-file.js';
import type { Project } from '../project.js';
import {
  findFromTop,
  type Header,
  headerAt,
  type Inclusion,
  inclusionFrom,
  PARROT_HEADER,
  wordsOf,
} from './header.js';
import { type NameIndex, namesIn, type Sighting } from './header-contents.js';

const NONE: readonly Sighting[] = [];

/** Finds names in some headers. Files that include the same headers share one, with its answers. */
class HeaderIndex {
  readonly #byKind: Partial<Record<DeclarationKind, NameLookup>> = {};

  constructor(readonly headers: ReadonlySet<Header>) {}

  find(kind: DeclarationKind, name: string): readonly Sighting[] {
    this.#byKind[kind] ??= {
      indexes: Array.from(this.headers, (header) => namesIn(header, kind)),
      answers: new Map(),
    };
    const { indexes, answers } = this.#byKind[kind];
    let found = answers.get(name);
    if (found) return found;
    found = NONE;
    for (const index of indexes) {
      const sightings = index.get(name);
      if (sightings) found = found.concat(sightings);
    }
    // A name cut from a file's text would keep all that text in memory.
    answers.set(detached(name), found);
    return found;
  }
}

interface NameLookup {
  /** One for each header. */
  readonly indexes: readonly NameIndex[];
  readonly answers: Map<string, readonly Sighting[]>;
}

/** Some headers, searched by name. */
export class HeaderSet {
  #lacksOwnHeader: boolean | undefined;

  constructor(
    readonly headers: ReadonlySet<Header>,
    /** Includes that lead to no file of the project, system headers aside. */
    readonly missing: readonly string[],
    private readonly index = new HeaderIndex(headers),
  ) {}

  withMissing(more: readonly string[]): HeaderSet {
    return new HeaderSet(this.headers, [...more, ...this.missing], this.index);
  }

  /** Whether a header is missing whose contents Parrot's conventions do not tell. */
  get lacksOwnHeader(): boolean {
    this.#lacksOwnHeader ??= this.missing.some((path) => !PARROT_HEADER.test(path));
    return this.#lacksOwnHeader;
  }

  find(kind: DeclarationKind, name: string): readonly Sighting[] {
    return this.index.find(kind, name);
  }

  /** Whether a name occurs at all. Splits all their text into words, so ask it last. */
  mention(name: string): boolean {
    return [...this.headers].some((header) => wordsOf(header).has(name));
  }
}

/** The headers that a file includes, directly or not, under any `#if`. */
export function includedHeaders({ document, project }: FileContext): HeaderSet {
  return headersIncludedBy(document.c, document.path, project);
}

const followed = derived((_: TokenizedFile): { headers?: HeaderSet } => ({}));

export function headersIncludedBy(c: TokenizedFile, path: string, project: Project): HeaderSet {
  const slot = followed(c);
  slot.headers ??= follow(c, path, project);
  return slot.headers;
}

/** What the `HEADERIZER HFILE` comment gives: a path from the project's top, or `none`. */
export function headerizerTarget({ source }: Document): string | undefined {
  return /\/\*\s*HEADERIZER HFILE:\s*([^\s*]+)/.exec(source.text)?.[1];
}

/** Where a file's own prototypes are: the header that it names, or else any that it includes. */
export const prototypeHeaders = perFile(findPrototypeHeaders);

function findPrototypeHeaders(context: FileContext): HeaderSet {
  const { document, project } = context;
  const target = headerizerTarget(document);
  const path = target === undefined ? undefined : findFromTop(project, document.path, target);
  const header = path === undefined ? undefined : headerAt(project, path);
  return header ? new HeaderSet(new Set([header]), []) : includedHeaders(context);
}

function follow(c: TokenizedFile, ownPath: string, project: Project): HeaderSet {
  const { headers, missing } = headersOf(ownInclusions(c, ownPath, project), ownPath, project);
  const paths = headers.map(({ path }) => path);
  const reachedWithout = (path: string): HeaderSet =>
    project.fact(reachedFrom, [path, ...paths].join('\0'));
  const all = reachedWithout('');
  const includesItself = [...all.headers].some(({ path }) => path === ownPath);
  return (includesItself ? reachedWithout(ownPath) : all).withMissing(missing);
}

/** The key is the path of a file to leave out, and then those of the headers to start from. */
function reachedFrom(project: Project, key: string): HeaderSet {
  const [leftOut = '', ...paths] = key.split('\0');
  const headers = new Set(paths.flatMap((path) => headerAt(project, path) ?? []));
  const missing: string[] = [];
  for (const header of headers) {
    const next = headersOf(header.inclusions, leftOut, project);
    for (const one of next.headers) headers.add(one);
    append(missing, next.missing);
  }
  return new HeaderSet(headers, missing);
}

/** The file that is being checked is left out, since its copy on disk may be out of date. */
function headersOf(
  inclusions: readonly Inclusion[],
  leftOut: string,
  project: Project,
): { headers: Header[]; missing: string[] } {
  const headers: Header[] = [];
  const missing: string[] = [];
  for (const { path, written, isSystem } of inclusions) {
    if (path === leftOut) continue;
    const header = path === undefined ? undefined : headerAt(project, path);
    if (header) headers.push(header);
    else if (!isSystem || written.startsWith('parrot/')) missing.push(written);
  }
  return { headers, missing };
}

function ownInclusions(c: TokenizedFile, path: string, project: Project): Inclusion[] {
  const inclusions = c.directives
    .filter(({ name }) => name === 'include')
    .map((directive): Inclusion => {
      const include = includeOf(directive);
      if (include) return inclusionFrom(project, path, include.path, include.isSystem);
      return { written: directive.tokens[2]?.text ?? '', isSystem: false, path: undefined };
    });
  const compilerAddsParrot = c.type.kind === 'pmc' || c.type.kind === 'ops';
  if (compilerAddsParrot) inclusions.push(inclusionFrom(project, path, 'parrot/parrot.h', false));
  return inclusions;
}
