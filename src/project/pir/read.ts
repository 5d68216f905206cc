import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Program } from '../../languages/pir/program.js';
import { readProgram } from '../../languages/pir/reader.js';
import type { Setting } from '../../languages/pir/setting.js';
import { IncludeLog, type Surroundings } from '../../languages/pir/surroundings.js';
import { detectFileType } from '../../source/file-type.js';
import type { Project } from '../project.js';
import { findInclude, isPartOfSub, pirFileAt } from './includes.js';

/** Reads PIR that stands at `path`, with the project's includes. */
export function readInProject(
  project: Project,
  path: string,
  file: PirFile,
  more: Pick<Setting, 'surroundings' | 'log'> = {},
): Program {
  return readProgram(file, {
    path,
    isTemplate: detectFileType(path, file.source.text)?.isTemplate === true,
    findInclude: (name, includers) => findInclude(project, name, includers),
    isPartOfSub: () =>
      file.isWholeFile && !more.surroundings?.includers.length && isPartOfSub(project, path),
    ...more,
  });
}

/** Another file of the project, read for what it gives to the files that it includes. */
export interface Includer {
  readonly program: Program;
  readonly log: IncludeLog;
}

/** As a fact, this reads a program once for all its parts. */
export function readIncluder(
  project: Project,
  path: string,
  surroundings?: Surroundings,
): Includer | undefined {
  const file = project.fact(pirFileAt, path);
  const log = new IncludeLog();
  return file && { program: readInProject(project, path, file, { surroundings, log }), log };
}
