import { pirFilesOf } from '../../languages/pir/blocks.js';
import type { Program } from '../../languages/pir/program.js';
import type { Sub } from '../../languages/pir/sub.js';
import type { Surroundings } from '../../languages/pir/surroundings.js';
import type { Language } from '../../source/file-type.js';
import { type FileContext, perFile } from '../per-file.js';
import type { Project } from '../project.js';
import { filesAbove, pirFileAt } from './includes.js';
import { type Includer, readIncluder, readInProject } from './read.js';
import { guessedSurroundings } from './unincluded.js';

/** PIR files, and every language whose POD can hold a block of PIR. */
export const PIR_HOSTS: readonly Language[] = ['pir', 'pod', 'c', 'perl'];

/** The file itself if it is PIR or PASM, and each block in its POD, each read alone. */
export const programsOf = perFile(({ document, project }): readonly Program[] =>
  pirFilesOf(document).map((file) => readInProject(project, document.path, file)),
);

/** One file, read once in the context of each includer. */
type Readings = Map<Surroundings | 'guessed', Program>;

const readingsOfDocument = perFile((): Readings => new Map());

/**
 * One of `programsOf`, read at each `.include` of it, or else alone. Includers are looked for only
 * if they could change a finding, and each is read only when the caller gets to it.
 */
export const inContext = (context: FileContext, alone: Program): Iterable<Program> =>
  asIncluded(context.project, context.document.path, alone, readingsOfDocument(context));

/** The same for another file of the project. */
export function readingsOf(project: Project, path: string): Iterable<Program> {
  return project.fact(allReadings, path);
}

function allReadings(project: Project, path: string): Program[] {
  const file = project.fact(pirFileAt, path);
  return file ? [...asIncluded(project, path, readInProject(project, path, file), new Map())] : [];
}

function* asIncluded(
  project: Project,
  path: string,
  alone: Program,
  known: Readings,
): Generator<Program> {
  const { file } = alone;
  if (!file.isWholeFile || isSelfContained(alone)) return yield alone;
  const read = (key: Surroundings | 'guessed', surroundings: Surroundings): Program => {
    const program = known.get(key) ?? readInProject(project, path, file, { surroundings });
    known.set(key, program);
    return program;
  };
  let isIncluded = false;
  for (const surroundings of surroundingsOf(project, path)) {
    isIncluded = true;
    yield read(surroundings, surroundings);
  }
  if (isIncluded) return;
  const guessed = guessedSurroundings(project, path, file.source.text);
  yield guessed ? read('guessed', guessed) : alone;
}

/** Whether the file has no finding that an includer could put right. */
function isSelfContained(program: Program): boolean {
  const { faults, oldForms, undeclared, unknownInstructions, subs } = program;
  const troubles = faults.length + oldForms.length + undeclared.length + unknownInstructions.length;
  return troubles === 0 && subs.every(isSettled);
}

function isSettled({ opener, end, jumps, labels, variables, isOpaque }: Sub): boolean {
  if (opener && end !== Number.POSITIVE_INFINITY) return true;
  // The sub may go on in another file.
  return (
    !isOpaque &&
    [...jumps.keys()].every((name) => labels.has(name)) &&
    [...labels.keys()].every((name) => jumps.has(name)) &&
    [...variables.values()].every(({ isUsed }) => isUsed)
  );
}

function* surroundingsOf(project: Project, path: string): Generator<Surroundings> {
  const parts = new Set<string>();
  for (const above of filesAbove(project, path)) {
    // In a cycle, or where an `.include` was only an example, no program leads to a file.
    const found = parts.has(above) ? undefined : project.fact(readOutermost, above)?.log.found;
    for (const part of found?.keys() ?? []) parts.add(part);
    yield* found?.get(path) ?? [];
  }
}

/** A file that nothing in the project includes may still be a part, of a generated program. */
function readOutermost(project: Project, path: string): Includer | undefined {
  const alone = project.fact(readIncluder, path);
  if (!alone || isSelfContained(alone.program)) return alone;
  const guessed = guessedSurroundings(project, path, alone.program.file.source.text);
  return guessed ? readIncluder(project, path, guessed) : alone;
}
