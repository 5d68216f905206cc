import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readPlugins } from '../../config/config-file.js';
import type { JsonReader } from '../../config/json-reader.js';
import { fixOverrider } from '../../engine/fix-policy.js';
import { LEVELS } from '../../engine/level.js';
import type { Report, Rule, RuleContext, Visitor } from '../../engine/rule.js';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { causeOf, errorCode } from '../../source/errors.js';
import { LANGUAGES } from '../../source/file-type.js';
import type { Span } from '../../source/span.js';
import { importModule } from './import-module.js';

/** What can be written in `--select` and in a suppression comment. */
const NAME = /^[\w@][\w./-]*$/;

export interface LoadedRules {
  readonly rules: readonly Rule[];
  /** The plugins' files. */
  readonly modules: readonly string[];
}

/** The built-in rules and those of the modules that a configuration names. */
export async function loadRules(json: JsonReader, configPath: string): Promise<LoadedRules> {
  const rules = [...BUILT_IN_RULES];
  const modules: string[] = [];
  for (const node of readPlugins(json)) {
    const name = json.string(node, 'a plugin');
    try {
      const path = findModule(name, configPath);
      // Node caches a module by its URL, so the language server needs a new URL after an edit.
      const url = `${pathToFileURL(path).href}?${statSync(path).mtimeMs}`;
      const { default: exported } = await importModule(url);
      for (const rule of [exported].flat()) rules.push(asRule(rule, rules));
      modules.push(path);
    } catch (error) {
      json.fail(node, `plugin ${name}: ${causeOf(error)}`);
    }
  }
  return { rules, modules };
}

function findModule(name: string, configPath: string): string {
  try {
    return createRequire(configPath).resolve(name);
  } catch (error) {
    if (errorCode(error) !== 'MODULE_NOT_FOUND') throw error;
    const isFile = !name.startsWith('.') && existsSync(join(dirname(configPath), name));
    throw new Error(isFile ? `no such package; for the file, write ./${name}` : 'not found');
  }
}

function asRule(value: unknown, taken: readonly Rule[]): Rule {
  const { id, group, level, languages, docs, options, create } = (value ?? {}) as Partial<Rule>;
  if (typeof id !== 'string')
    throw new Error('its default export must be a rule or a list of rules');
  if (!NAME.test(id)) throw new Error(`the id ${JSON.stringify(id)} is not like my-rule`);
  demandValid(`rule ${id}`, {
    group: typeof group === 'string' && NAME.test(group),
    level: isLevel(level),
    languages: Array.isArray(languages) && languages.every((name) => LANGUAGES.includes(name)),
    docs: typeof docs?.summary === 'string',
    options: Object.values(options ?? {}).every((spec) => spec?.default !== undefined),
    create: typeof create === 'function',
  });
  if (taken.some((rule) => rule.id === id || rule.group === id))
    throw new Error(`the id ${id} is taken`);
  // Only the summary is required of a project's own docs.
  const rule = value as Rule;
  const { reason = '', section = '', examples = [] } = rule.docs;
  return {
    ...rule,
    docs: { ...rule.docs, reason, section, examples },
    create: (context) => createGuarded(rule, context),
  };
}

/** Checks what a plugin reports: the engine trusts it, and plain JavaScript has no type check. */
function createGuarded(rule: Rule, context: RuleContext): Visitor {
  const isInFile = (span: Span | undefined): boolean =>
    Number.isInteger(span?.start) &&
    Number.isInteger(span?.end) &&
    span !== undefined &&
    span.start >= 0 &&
    span.start <= span.end &&
    span.end <= context.source.text.length;
  const report = (given: Report): void => {
    const { at, message, level = rule.level, fix } = given;
    demandValid('its report', {
      at: isInFile(at),
      message: typeof message === 'string',
      level: isLevel(level),
      fix:
        !fix ||
        (['safe', 'unsafe'].includes(fix.safety) &&
          Array.isArray(fix.edits) &&
          fix.edits.every((edit) => isInFile(edit) && typeof edit.text === 'string')),
    });
    context.report({ ...given, fix: fix && asCommentFix(fix) });
  };
  const guarded = new Proxy(context, {
    get: (target, key) => (key === 'report' ? report : Reflect.get(target, key)),
  });
  return rule.create(guarded) ?? {};
}

/** A plugin's fix may reword comments without saying so. */
const asCommentFix = fixOverrider({ changesComments: true });

const isLevel = (value: unknown): boolean => LEVELS.some((level) => level === value);

function demandValid(owner: string, verdicts: Readonly<Record<string, boolean>>): void {
  const faulty = Object.keys(verdicts).find((field) => !verdicts[field]);
  if (faulty) throw new Error(`${owner} has no valid "${faulty}"`);
}
