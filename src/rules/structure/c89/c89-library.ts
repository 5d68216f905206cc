import { defineRule, type RuleContext } from '../../../engine/rule.js';
import { includeOf, isMacroParameter } from '../../../languages/c/directives.js';
import { TAG_KEYWORDS } from '../../../languages/c/keywords.js';
import { argumentsOfCall, isCalled } from '../../../languages/c/recognize/calls.js';
import { isDeclaredValue } from '../../../languages/c/recognize/value-names.js';
import { isMemberOperator, type Token } from '../../../languages/c/token.js';
import { isDeclaredInAnyHeader, macrosInAnyHeader } from '../../../project/c/all-headers.js';
import { inclusionFrom } from '../../../project/c/header.js';
import { includedHeaders } from '../../../project/c/included-headers.js';
import { mentionsElsewhere } from '../../../project/c/mentions.js';
import { surroundingsOf } from '../../../project/c/surroundings.js';
import type { Project } from '../../../project/project.js';
import { through } from '../../../source/span.js';
import { isChosenByConfigure, isProbe, UnportableCode } from '../shared/portability.js';
import {
  FORMAT_POSITIONS,
  LATER_HEADERS,
  laterConversions,
  laterNamesWith,
} from './later-library.js';

export const c89Library = defineRule({
  id: 'c89-library',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Use only the library of C89',
    reason:
      'Older systems lack the headers, functions, types and macros that came later, such as ' +
      '`<stdint.h>`, `snprintf` and `round`, and their `printf` and `scanf` misread conversions ' +
      'such as `%zu` and `%lld`. Each is reported once in a file, and a header stands for the ' +
      'names that it declares.\n\n' +
      'What the project defines itself passes. So does what it probes for, in `config/auto/` or ' +
      'with a macro such as `HAS_SNPRINTF` or `HAVE_STDINT_H`, and code that depends on the ' +
      'configuration, as for `c89`. What only POSIX has, such as `strdup`, is not checked.',
    section: 'pdd07, Language Standards and Portability',
    examples: [
      {
        bad: 'void\nshow(size_t size)\n{\n    printf("%zu", size);\n}\n',
        good: 'void\nshow(size_t size)\n{\n    printf("%lu", (unsigned long)size);\n}\n',
      },
    ],
  },
  create(context) {
    if (isChosenByConfigure(context.path)) return {};
    const found = new UnportableCode(context);
    const checkCall = (callee: Token): void => checkFormat(callee, context, found);
    return {
      tokens: Object.fromEntries(Object.keys(FORMAT_POSITIONS).map((name) => [name, checkCall])),
      file() {
        checkNames(checkHeaders(context, found), context, found);
        for (const [first] of found.unavoidable()) if (first) context.report(first);
      },
    };
  },
});

const adviceFor = (name: string): string =>
  `Do without \`${name}\`, or probe for it: C89 does not have it`;

/** Returns the later headers that the file includes. */
function checkHeaders({ c, path, project }: RuleContext, found: UnportableCode): Set<string> {
  const included = new Set<string>();
  for (const directive of c.directives) {
    const include = includeOf(directive);
    if (!include || !LATER_HEADERS.has(include.path)) continue;
    included.add(include.path);
    const isSupplied = (): boolean =>
      inclusionFrom(project, path, include.path, include.isSystem).path !== undefined ||
      probesForHeader(project, include.path);
    found.addDirective(directive, include.token, adviceFor(`<${include.path}>`), isSupplied);
  }
  return included;
}

function checkNames(included: Set<string>, context: RuleContext, found: UnportableCode): void {
  const { c, project } = context;
  for (const name of c.names) {
    const later = laterNamesWith(name);
    if (!later || later.headers.some((header) => included.has(header))) continue;
    const headers = later.headers.filter((header) => LATER_HEADERS.has(header));
    let isSupplied: boolean | undefined;
    const isNameSupplied = (): boolean => {
      isSupplied ??=
        isDefined(name, later.areFunctions, context) ||
        probesFor(project, name) ||
        headers.some((header) => probesForHeader(project, header));
      return isSupplied;
    };
    for (const use of c.tokensNamed(name)) {
      if (later.areFunctions ? isCalled(use) : !isMemberOperator(use.previous))
        found.add(use, use, adviceFor(name), () => isNameSupplied() || isOwnName(use, context));
    }
  }
}

function checkFormat(callee: Token, context: RuleContext, found: UnportableCode): void {
  const format = argumentsOfCall(callee)[FORMAT_POSITIONS[callee.text] ?? 0];
  if (!format) return;
  for (const string of context.c.tokensIn(through(format.first, format.last))) {
    if (string.kind !== 'string') continue;
    const conversions = laterConversions(string.text, callee.text.endsWith('scanf'));
    for (const { 0: whole, 1: size, 2: letter, index } of conversions) {
      const at = { start: string.start + index, end: string.start + index + whole.length };
      const message = `Use another conversion: C89 has no \`%${size}${letter}\``;
      found.add(string, at, message, () => isDefined(callee.text, true, context));
    }
  }
}

function isDefined(name: string, isFunction: boolean, context: RuleContext): boolean {
  const { c, project } = context;
  return (
    // Where the system has no `snprintf`, Parrot's headers define it.
    (name === 'snprintf' && includesParrot(context)) ||
    c.macros.definitions(name).length > 0 ||
    surroundingsOf(context).namedTypes(name, isFunction).length > 0 ||
    macrosInAnyHeader(project, name).length > 0 ||
    (isFunction
      ? mentionsElsewhere(context, name).has('definition')
      : isDeclaredInAnyHeader(project, name, c.dialect))
  );
}

const includesParrot = (context: RuleContext): boolean =>
  includedHeaders(context).missing.includes('parrot/parrot.h');

/** The file uses the name for something of its own: a parameter, variable, constant or tag. */
function isOwnName(use: Token, { c }: RuleContext): boolean {
  if (isMacroParameter(use) || TAG_KEYWORDS.has(use.previous?.text ?? '')) return true;
  return c.tree.nodeOf(use)?.field === 'declarator' || isDeclaredValue(c, use);
}

function probesForHeader(project: Project, header: string): boolean {
  const name = header.slice(0, -'.h'.length);
  return probesFor(project, name) || hasTestMacro(project, [`${name}_H`, `HEADER_${name}`]);
}

function probesFor(project: Project, name: string): boolean {
  return project.search(name).some(isProbe) || hasTestMacro(project, [name]);
}

/** The macros by which Configure and autoconf tell what they found. */
function hasTestMacro(project: Project, endings: readonly string[]): boolean {
  return ['PARROT_HAS_', 'HAS_', 'HAVE_'].some((prefix) =>
    endings.some((ending) => project.search(prefix + ending.toUpperCase()).length > 0),
  );
}
