import type { Options, Rule } from '../engine/rule.js';
import type { Holder } from '../project/copyright/holders.js';
import { copyright } from '../rules/docs/copyright.js';
import { functionPrefix } from '../rules/naming/function-prefix.js';
import { headerGuard } from '../rules/structure/header-guard/header-guard.js';
import type { Preset } from './layer.js';
import { PRESETS } from './presets.js';
import { activeRules } from './resolve.js';

/** What `init` learns from a project's files. */
export interface Survey {
  readonly files: number;
  /** Its count is 0 if only the license or the README names it. */
  readonly holder?: Holder | undefined;
  readonly guards?: GuardHabits | undefined;
  readonly functions?: FunctionHabits | undefined;
  readonly copied: readonly Copied[];
}

export interface GuardHabits {
  /** Empty if most guards do not share one. */
  readonly prefix: string;
  readonly suffix: string | undefined;
}

export interface FunctionHabits {
  readonly prefixes: readonly string[];
  readonly exportMacros: readonly string[];
  /** So many functions of the total have one of the prefixes. */
  readonly count: number;
  readonly total: number;
}

/** Files, and folders with a `/` at the end, that look copied or generated for one reason. */
export interface Copied {
  readonly reason: string;
  readonly paths: readonly string[];
}

export interface Choices {
  readonly preset: string;
  readonly schema: string | undefined;
  readonly baseline: string;
}

/** The text of a new `.parrotlintrc`. Each setting that is commented out is valid as it stands. */
export function starterConfig({ preset, schema, baseline }: Choices, survey: Survey): string {
  const presets = [...PRESETS].map(([name, { description }]) => `  //   ${name}: ${description}\n`);
  const rules = ruleLines(survey, PRESETS.get(preset) as Preset);
  const ignored = survey.copied.flatMap(({ reason, paths }) => [
    comment(`${reason}:`),
    ...paths.map((path) => `// ${JSON.stringify(patternFor(path))},`),
  ]);
  return `// Settings for parrot-lint, as JSON with comments.
// Patterns are written as in .gitignore, from this folder.
{
${schema ? `  "$schema": ${JSON.stringify(schema)},\n\n` : ''}  // What the settings below start from:
${presets.join('')}  "preset": ${JSON.stringify(preset)},

  // Findings that are recorded here are not reported. See --write-baseline and --no-baseline.
  "baseline": ${JSON.stringify(baseline)},

  // By rule or group: "must", "should", "may", "off", or [level, { options }].
  // See \`parrot-lint rules\` and \`parrot-lint explain RULE\`.
  "rules": {
${indented(rules)}    // "naming": "may",
    // "todo-ticket": "off",
    // "no-cpp-comments": ["should", {}],
  },

  // Rules or groups that --fix leaves alone.
  "unfixable": [
    // "line-length",
  ],

  // Rules or groups whose unsafe fixes --fix applies too.
  "safeFixes": [
    // "boolean-test",
  ],

  // Files to skip, besides vendored and generated ones and those that git ignores.
  "ignore": [
${indented(ignored.length > 0 ? ignored : ['// "attic/",'])}  ],

  // Files to check, though they look vendored or generated.
  "ownCode": [
    // "third_party/ours/",
  ],

  // Other settings for some files. A later override wins.
  "overrides": [
    // { "files": ["examples/"], "rules": { "docs": "off" } },
  ],

  // Macros whose kind parrot-lint cannot tell from the project's own headers.
  // In a name, * stands for any text.
  "macros": {
    // "attributes": ["MYLANG_EXPORT"],
    // "parameterWrappers": ["MYLANG_ARG*"],
    // "parameters": ["MYLANG_CONTEXT"],
    // "statements": ["MYLANG_ENTER"],
    // "stringifiers": ["LIBRARY_QUOTE"],
  },

  // The project's own type names.
  "typedefs": [
    // "Mylang_value",
  ],

  // Modules that export rules of the project's own.
  "plugins": []
}
`;
}

const indented = (lines: readonly string[]): string =>
  lines.map((line) => (line ? `    ${line}\n` : '\n')).join('');

/** The text comes from the project's files, and a line break would end the comment. */
const comment = (text: string): string => `// ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`;

const patternFor = (path: string): string => `/${path.replace(/[\\*?[]/g, '\\$&')}`;

function ruleLines({ files, holder, guards, functions }: Survey, preset: Preset): string[] {
  const lines: string[] = [];
  const add = (rule: Rule, why: string, options: Options): void => {
    const [active] = activeRules([rule], preset, [{ ...preset, isForWholeTree: true }], {});
    const values = Object.entries(options).map(([key, value]) => `"${key}": ${listed(value)}`);
    const setting = `"${rule.id}": ["${active?.level ?? rule.level}", { ${values.join(', ')} }],`;
    // A level would turn on, for every file, a rule that the preset has off or runs on a few.
    lines.push(comment(why), active ? setting : `// ${setting}`, '');
  };
  if (holder) {
    const { name, count } = holder;
    const why =
      count > 0
        ? `The holder that most files name: ${count} of ${files}.`
        : 'The holder that the license or the README names.';
    add(copyright, why, { holder: name });
  }
  if (guards) {
    const { prefix, suffix } = guards;
    const why = prefix ? 'How most header guards are named.' : 'The header guards share no prefix.';
    add(headerGuard, why, suffix && suffix !== '_GUARD' ? { prefix, suffix } : { prefix });
  }
  if (functions) {
    const { prefixes, exportMacros, count, total } = functions;
    const why = `The prefixes of ${count} of the ${total} exported functions.`;
    add(functionPrefix, why, exportMacros.length > 0 ? { prefixes, exportMacros } : { prefixes });
  }
  return lines;
}

const listed = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(listed).join(', ')}]` : JSON.stringify(value);
