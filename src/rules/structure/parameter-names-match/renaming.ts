import type { Fix, RuleContext } from '../../../engine/rule.js';
import type { CFile } from '../../../languages/c/c-file.js';
import { declaredName, type Signature } from '../../../languages/c/declarations.js';
import { headingsOf } from '../../../languages/c/recognize/headings.js';
import type { Comment } from '../../../languages/c/token.js';
import { wordsIn } from '../../../languages/c/words.js';
import type { Document } from '../../../languages/document.js';
import { readDeclaration } from '../../../project/c/headerizer/declaration.js';
import { entryEdits } from '../../../project/c/headerizer/sync.js';
import { readOther } from '../../../project/c/other-documents.js';
import { append } from '../../../source/lists.js';
import { type Edit, replace, spanAt } from '../../../source/span.js';
import { fixAcross } from '../../shared/signature-fixes.js';
import { signaturesNamed } from '../../shared/signatures.js';
import {
  clashingNames,
  differ,
  isReservedIn,
  type Names,
  namesElsewhere,
  parameterNames,
} from '../shared/parameter-names.js';

export interface Renaming {
  readonly fix: Fix | undefined;
  /** The names that it gives, by position. */
  readonly names: Names;
}

/** Gives a definition's names to its prototypes in some files. No body changes. */
export function renamingOf(
  definition: Signature,
  paths: ReadonlySet<string>,
  context: RuleContext,
): Renaming {
  const names = undisputedNames(definition, paths, context);
  const byPath = new Map<string, Edit[]>();
  for (const path of paths) {
    const inFile = (holder: Document): Edit[] | undefined =>
      editsIn(holder, definition, names, context);
    const edits =
      path === context.path ? inFile(context.document) : readOther(context, path, inFile);
    if (!edits?.length) return { names, fix: undefined };
    byPath.set(path, edits);
  }
  return { names, fix: fixAcross(byPath, context.path) };
}

/** Each platform or `#if` branch may have its own definition, and one prototype serves them all. */
function undisputedNames(
  definition: Signature,
  paths: ReadonlySet<string>,
  context: RuleContext,
): Names {
  const { c, path } = context;
  const { text } = definition.name;
  const names = parameterNames(definition);
  const here = signaturesNamed(c, text).filter(({ body }) => body);
  const isShared = [...paths].some((one) => one !== path);
  const rivals = [...here.map(parameterNames), ...(isShared ? namesElsewhere(context, text) : [])];
  const isDisputed = (name: string | undefined, at: number): boolean =>
    rivals.some((rival) => rival.length === names.length && differ(name, rival[at]));
  return names.map((name, at) => (isDisputed(name, at) ? undefined : name));
}

function editsIn(
  holder: Document,
  definition: Signature,
  names: Names,
  { c }: RuleContext,
): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const prototype of signaturesNamed(holder.c, definition.name.text)) {
    const { name, body, parameters } = prototype;
    if (body || parameters.children.length !== names.length) continue;
    const isInBlock = spanAt(holder.generated, name.start) !== undefined;
    if (isInBlock && names.join() !== parameterNames(definition).join()) return undefined;
    const heading = isInBlock ? spanAt(headingsOf(c), definition.name.start) : undefined;
    // A block names each parameter in its annotations and in its macro too.
    const own = heading
      ? entryEdits(holder, name.start, readDeclaration(heading, c))
      : renamed(prototype, names, holder);
    if (!own) return undefined;
    append(edits, own);
  }
  return edits;
}

/** Undefined if the prototype or its comments also use an old name, or a new one is taken. */
function renamed(prototype: Signature, names: Names, { c }: Document): Edit[] | undefined {
  const changes = prototype.parameters.children.flatMap((parameter, at) => {
    const [token, name] = [declaredName(parameter)?.first, names[at]];
    return token && name && differ(token.text, name) ? { token, name } : [];
  });
  const others = clashingNames({ start: prototype.parameters.start, end: prototype.node.end }, c)
    .filter((word) => !changes.some(({ token }) => token === word))
    .map(({ text }) => text);
  const documented = commentsAbout(prototype, c).flatMap(({ text }) => wordsIn(text));
  const clashes = changes.some(
    ({ token, name }) =>
      others.includes(token.text) ||
      documented.includes(token.text) ||
      others.includes(name) ||
      isReservedIn(c, name),
  );
  return clashes ? undefined : changes.map(({ token, name }) => replace(token, name));
}

/** From the end of the code before it to the end of its last line. */
function commentsAbout({ node: { first, last } }: Signature, c: CFile): Comment[] {
  return c.commentsIn({ start: first.previous?.end ?? 0, end: c.source.lineEnd(last.line) });
}
