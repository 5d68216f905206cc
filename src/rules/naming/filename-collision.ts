import { defineRule } from '../../engine/rule.js';
import { exists, folderOf, nameOf } from '../../project/paths.js';
import type { Project } from '../../project/project.js';
import { LANGUAGES } from '../../source/file-type.js';
import { addTo } from '../../source/lists.js';

type Groups = ReadonlyMap<string, readonly string[]>;

export const filenameCollision = defineRule({
  id: 'filename-collision',
  group: 'naming',
  level: 'must',
  languages: LANGUAGES,
  wholeFile: true,
  options: {
    eightDotThree: {
      default: false,
      description: 'Names must also differ when cut to eight characters and a suffix of three',
    },
  },
  docs: {
    summary: 'Keep file names apart by more than case',
    reason:
      'On a file system that ignores case, one of two such files overwrites the other. pdd07 also ' +
      'asks that names stay unique when cut to the 8.3 form; Parrot itself does not keep to ' +
      'that, so it is an option.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        path: 'src/Queue.c',
        goodPath: 'src/queue_api.c',
        files: { 'src/queue.c': 'int head;\n' },
        bad: 'int tail;\n',
        good: 'int tail;\n',
      },
    ],
  },
  create: ({ path, project, options, source, report }) => ({
    file() {
      // Where case is ignored, a path typed in the wrong case would collide with its own file.
      if (!exists(project, path)) return;
      const at = { start: 0, end: source.lineEnd(1) };
      const twin = spellingsOf(path, project).find((other) => other !== path);
      if (twin) {
        report({ at, message: `Rename this file or ${twin}: their paths differ only in case` });
      } else if (options.eightDotThree) {
        const name = nameOf(path);
        const short = shortened(name);
        const namesakes = project.fact(byShortName, folderOf(path)).get(short);
        const other = namesakes?.find((one) => one !== name);
        if (other)
          report({ at, message: `Rename this file or ${other}: both shorten to ${short}` });
      }
    },
  }),
});

/** The paths that exist and are equal to this one but for case. */
function spellingsOf(path: string, project: Project): string[] {
  if (path === '') return [''];
  const name = nameOf(path).toLowerCase();
  return project.fact(spellingsOfFolder, folderOf(path)).flatMap((folder) => {
    const names = project.fact(byLowerCase, folder).get(name) ?? [];
    return folder === '' ? names : names.map((one) => `${folder}/${one}`);
  });
}

function spellingsOfFolder(project: Project, folder: string): string[] {
  return spellingsOf(folder, project);
}

function shortened(name: string): string {
  const dot = name.lastIndexOf('.');
  const [stem, suffix] = dot > 0 ? [name.slice(0, dot), name.slice(dot, dot + 4)] : [name, ''];
  return (stem.slice(0, 8) + suffix).toLowerCase();
}

function byLowerCase(project: Project, folder: string): Groups {
  return grouped(project.list(folder), (name) => name.toLowerCase());
}

function byShortName(project: Project, folder: string): Groups {
  return grouped(project.list(folder), shortened);
}

function grouped(names: readonly string[], keyOf: (name: string) => string): Groups {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    addTo(groups, keyOf(name), name);
  }
  return groups;
}
