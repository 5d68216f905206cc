import { posix } from 'node:path';
import { pirBlocksOf } from '../../languages/pir/blocks.js';
import { PirFile } from '../../languages/pir/pir-file.js';
import type { Included } from '../../languages/pir/preprocessor.js';
import type { Program } from '../../languages/pir/program.js';
import { readProgram } from '../../languages/pir/reader.js';
import { STANDARD_INCLUDES } from '../../languages/pir/runtime.js';
import type { Language } from '../../source/file-type.js';
import { SourceText } from '../../source/source-text.js';
import { perFile } from '../per-file.js';
import type { Project } from '../project.js';

/** PIR files, and every language whose POD can hold a block of PIR. */
export const PIR_HOSTS: readonly Language[] = ['pir', 'pod', 'c', 'perl'];

/** The file itself if it is PIR or PASM, and each block in its POD. */
export const programsOf = perFile(({ document, project }): readonly Program[] => {
  const { path, type } = document;
  const blocks = pirBlocksOf(document);
  return (type.language === 'pir' ? [document.pir, ...blocks] : blocks).map((file) =>
    readProgram(file, {
      path,
      isTemplate: type.isTemplate,
      findInclude: (name) => findInclude(project, path, name),
      isPartOfSub: () => file.isWholeFile && isIncluded(project, path),
    }),
  );
});

/**
 * Parrot searches its runtime and the folder it was started in. That is taken to be the project's
 * root, or else the nearest folder above the file in which the name is found.
 */
function findInclude(project: Project, from: string, name: string): Included | undefined {
  if (posix.isAbsolute(name)) return undefined;
  const folders = ['.', 'runtime/parrot/include'];
  // Parrot's own includes win over a file of the same name that merely lies nearby.
  const nearest = STANDARD_INCLUDES.has(name) ? '.' : posix.dirname(from);
  for (let folder = nearest; !/^[./]*$/.test(folder); folder = posix.dirname(folder)) {
    folders.push(folder);
  }
  for (const folder of folders) {
    const path = posix.join(folder, name);
    const file = path.startsWith('../') ? undefined : project.fact(lexInclude, path);
    if (file) return { path, file };
  }
  return undefined;
}

function lexInclude(project: Project, path: string): PirFile | undefined {
  const text = project.read(path);
  return text === undefined ? undefined : new PirFile(new SourceText(text));
}

function isIncluded(project: Project, path: string): boolean {
  const isInIncludeFolder = posix.basename(posix.dirname(path)) === 'include';
  return isInIncludeFolder || project.fact(namesIncludedInSubs).has(posix.basename(path));
}

function namesIncludedInSubs(project: Project): Set<string> {
  const names = new Set<string>();
  for (const path of project.files()) {
    const text = /\.(?:pir|t)$/.test(path) ? (project.read(path) ?? '') : '';
    let isInSub = false;
    for (const [, directive, name] of text.matchAll(
      /^[ \t]*\.(?:(sub|end)\b|include[ \t]*['"]([^'"\n]+))/gm,
    )) {
      if (directive) isInSub = directive === 'sub';
      else if (isInSub) names.add(posix.basename(name as string));
    }
  }
  return names;
}
