import { includeOf } from '../../languages/c/directives.js';
import type { DeclarationKind } from '../../languages/c/recognize/declaration-text.js';
import type { TokenizedFile } from '../../languages/c/tokenized-file.js';
import type { Document } from '../../languages/document.js';
import { derived } from '../../source/derived.js';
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

/** Some headers, searched by name. */
export class HeaderSet {
  readonly #indexes: Partial<Record<DeclarationKind, readonly NameIndex[]>> = {};
  #lacksOwnHeader: boolean | undefined;

  constructor(
    readonly headers: ReadonlySet<Header>,
    /** Includes that lead to no file of the project, system headers aside. */
    readonly missing: readonly string[],
  ) {}

  /** Whether a header is missing whose contents Parrot's conventions do not tell. */
  get lacksOwnHeader(): boolean {
    this.#lacksOwnHeader ??= this.missing.some((path) => !PARROT_HEADER.test(path));
    return this.#lacksOwnHeader;
  }

  find(kind: DeclarationKind, name: string): readonly Sighting[] {
    let found = NONE;
    for (const index of this.#indexesOf(kind)) {
      const sightings = index.get(name);
      if (sightings) found = found.concat(sightings);
    }
    return found;
  }

  #indexesOf(kind: DeclarationKind): readonly NameIndex[] {
    this.#indexes[kind] ??= Array.from(this.headers, (header) => namesIn(header, kind));
    return this.#indexes[kind];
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
  const headers = new Set<Header>();
  const missing: string[] = [];
  const take = (inclusions: readonly Inclusion[]): void => {
    for (const { path, written, isSystem } of inclusions) {
      // The copy on disk may be out of date.
      if (path === ownPath) continue;
      const header = path === undefined ? undefined : headerAt(project, path);
      if (header) headers.add(header);
      else if (!isSystem || written.startsWith('parrot/')) missing.push(written);
    }
  };
  take(ownInclusions(c, ownPath, project));
  for (const header of headers) take(header.inclusions);
  return new HeaderSet(headers, missing);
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
