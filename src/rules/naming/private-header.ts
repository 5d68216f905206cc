import { defineRule, type RuleContext } from '../../engine/rule.js';
import { includeOf } from '../../languages/c/directives.js';
import { inclusionFrom } from '../../project/c/header.js';
import { headerizerTarget } from '../../project/c/included-headers.js';
import { exists, folderOf, isWithin, joinPath, nameOf } from '../../project/paths.js';
import { privateSubsystem } from './shared/subsystems.js';

interface Options {
  members: Readonly<Record<string, string>>;
}

/** Folders that hold the files of many subsystems. */
const SHARED_FOLDER = /^$|(?:^|\/)(?:src|inc|include(?:\/parrot)?)$/;
const INCLUDE_FOLDER = /(?:^|\/)inc(?:lude)?(?:\/|$)/;

export const privateHeader = defineRule<Options>({
  id: 'private-header',
  group: 'naming',
  level: 'must',
  languages: ['c'],
  options: {
    members: {
      default: {},
      description:
        'Further files and folders, each with the subsystems it is part of: `{ "src/net": "io gc" }`',
    },
  },
  docs: {
    summary: 'Include `foo_private.h` only within the subsystem `foo`',
    reason:
      'A subsystem can change its internals only while no other code sees them. A file is part of ' +
      "`foo` if it lies in the header's own folder, if its path has the word `foo`, or if the " +
      'headerizer writes its prototypes to that header. PMCs, ops and platform code are filed by ' +
      'kind and not by subsystem, so they also pass if the subsystem refers to them, or if the header ' +
      'is in a shared `include` folder, which says nothing of who owns it.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        path: 'src/io/buffer.c',
        files: { 'src/gc/gc_private.h': 'void sweep(void);\n' },
        bad: '#include "../gc/gc_private.h"\n',
        good: '#include "parrot/gc_api.h"\n',
      },
    ],
  },
  create: (context) => ({
    directive(directive) {
      const include = includeOf(directive);
      const subsystem = include && privateSubsystem(include.path);
      if (!include || !subsystem || directive.branch?.isDead) return;
      const { project, path } = context;
      const header = [include.path, `${subsystem}/${include.path}`]
        .map((written) => inclusionFrom(project, path, written, include.isSystem).path)
        .find((found) => found !== undefined);
      if (header === undefined || mayBelongTo(subsystem, header, context)) return;
      context.report({
        at: include.token,
        message: `Use the public interface of \`${subsystem}\`: this header is for that subsystem alone`,
      });
    },
  }),
});

function mayBelongTo(subsystem: string, header: string, context: RuleContext<Options>): boolean {
  const { path, project, type, options } = context;
  const isListed = Object.entries(options.members).some(
    ([member, subsystems]) =>
      isWithin(member.replace(/\/$/, ''), path) && subsystems.split(/[\s,]+/).includes(subsystem),
  );
  if (isListed || isNamedFor(subsystem, path) || sharesFolder(header, context)) return true;
  if (nameOf(headerizerTarget(context.document) ?? '') === nameOf(header)) return true;
  const isFiledByKind = type.kind === 'pmc' || type.kind === 'ops' || path.includes('platform/');
  if (!isFiledByKind) return false;
  if (INCLUDE_FOLDER.test(folderOf(header))) return true;
  const words: string[] =
    project
      .read(header)
      ?.toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return (
    words.includes(stemOf(path)) || (type.kind === 'pmc' && isUsedIn(folderOf(header), context))
  );
}

/** Whether the sources in a folder reach into the attributes of this PMC. */
function isUsedIn(folder: string, { path, project }: RuleContext<Options>): boolean {
  const generatedHeader = `pmc_${stemOf(path)}.h`;
  return project
    .list(folder)
    .filter((name) => name.endsWith('.c'))
    .some((name) => project.read(joinPath(folder, name) ?? name)?.includes(generatedHeader));
}

function stemOf(path: string): string {
  return nameOf(path).replace(/\..*/, '').toLowerCase();
}

function isNamedFor(subsystem: string, path: string): boolean {
  const word = subsystem.toLowerCase();
  return (
    `_${path.toLowerCase().replace(/[/.-]/g, '_')}_`.includes(`_${word}_`) ||
    stemOf(path).startsWith(word)
  );
}

function sharesFolder(header: string, { path, project }: RuleContext<Options>): boolean {
  const folder = folderOf(header);
  if (!SHARED_FOLDER.test(folder)) return isWithin(folder, path);
  if (folderOf(path) !== folder) return false;
  // In a shared folder, `io_read.c` is outside this subsystem only if there is an `io_private.h`.
  const [prefix] = stemOf(path).split('_');
  const isPublicHeader = INCLUDE_FOLDER.test(folder);
  return !isPublicHeader && !exists(project, joinPath(folder, `${prefix}_private.h`));
}
