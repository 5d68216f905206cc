import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readPlugins } from '../config/config-file.js';
import type { JsonReader } from '../config/json-reader.js';
import { LEVELS } from '../engine/level.js';
import type { Rule } from '../engine/rule.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { causeOf } from '../source/errors.js';
import type { Language } from '../source/file-type.js';
import { importModule } from './import-module.js';

/** What can be written in `--select` and in a suppression comment. */
const NAME = /^[\w@][\w./-]*$/;
const LANGUAGES: readonly Language[] = ['c', 'pir', 'pod', 'perl', 'make'];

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
      const path = createRequire(configPath).resolve(name);
      // Node keeps a module for good, so a process that lives on needs a new URL after an edit.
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

function asRule(value: unknown, taken: readonly Rule[]): Rule {
  const { id, group, level, languages, docs, create } = (value ?? {}) as Partial<Rule>;
  if (typeof id !== 'string')
    throw new Error('its default export must be a rule or a list of rules');
  if (!NAME.test(id)) throw new Error(`the id ${JSON.stringify(id)} is not like my-rule`);
  const lacks = Object.entries({
    group: typeof group === 'string' && NAME.test(group),
    level: LEVELS.some((known) => known === level),
    languages: Array.isArray(languages) && languages.every((name) => LANGUAGES.includes(name)),
    docs: typeof docs?.summary === 'string',
    create: typeof create === 'function',
  }).find(([, isValid]) => !isValid);
  if (lacks) throw new Error(`rule ${id} has no valid "${lacks[0]}"`);
  if (taken.some((rule) => rule.id === id || rule.group === id))
    throw new Error(`the id ${id} is taken`);
  // Only the summary is required of a project's own docs.
  const rule = value as Rule;
  const { reason = '', section = '', examples = [] } = rule.docs;
  return { ...rule, docs: { ...rule.docs, reason, section, examples } };
}
