import { defineRule, type RuleContext } from '../../engine/rule.js';
import { definitionsIn } from '../../languages/c/recognize/own-macros.js';
import { exists, folderOf, nameOf } from '../../project/paths.js';
import { entitiesOf } from './shared/entities.js';
import { privateSubsystem } from './shared/subsystems.js';

export const subsystemFiles = defineRule({
  id: 'subsystem-files',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  wholeFile: true,
  docs: {
    summary: "Arrange a subsystem's files as `foo_private.h`, `foo_globals.h` and `foo_*.c`",
    reason:
      '`foo_private.h` defines `PARROT_IN_FOO`, so that code can tell where it is used. ' +
      '`foo_globals.h` declares the structure `foo_globals` and no other, and no other file does. ' +
      'If a folder `foo` has a `foo_private.h`, its other `.c` and `.h` files begin with `foo_` too.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        path: 'src/gc/gc_private.h',
        bad: 'void gc_sweep(void);\n',
        good: '#define PARROT_IN_GC\nvoid gc_sweep(void);\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      if (context.type.kind !== 'c' && context.type.kind !== 'header') return;
      checkLocationMacro(context);
      checkGlobals(context);
      checkPrefix(context);
    },
  }),
});

function checkLocationMacro({ c, path, source, report }: RuleContext): void {
  const subsystem = privateSubsystem(path);
  const macro = subsystem && `PARROT_IN_${subsystem.toUpperCase()}`;
  if (macro && !definitionsIn(c).has(macro))
    report({ at: source.lineSpan(1), message: `Define \`${macro}\` in this header` });
}

function checkGlobals({ c, path, report }: RuleContext): void {
  const file = nameOf(path).toLowerCase();
  for (const { kind, name, node } of entitiesOf(c)) {
    const isTopLevel = !node.enclosing('field_declaration');
    if (kind !== 'tag' || node.type !== 'struct_specifier' || !isTopLevel) continue;
    const home = `${name.text.toLowerCase()}.h`;
    if (home === file) continue;
    if (home.endsWith('_globals.h'))
      report({ at: name, message: `Move this structure to \`${home}\`` });
    else if (file.endsWith('_globals.h'))
      report({ at: name, message: `Declare only \`struct ${file.slice(0, -2)}\` in this header` });
  }
}

function checkPrefix({ path, project, source, report }: RuleContext): void {
  const folder = folderOf(path);
  const subsystem = nameOf(folder);
  if (!exists(project, `${folder}/${subsystem}_private.h`)) return;
  if (![`${subsystem}_`, `${subsystem}.`].some((prefix) => nameOf(path).startsWith(prefix)))
    report({ at: source.lineSpan(1), message: `Begin this file's name with \`${subsystem}_\`` });
}
