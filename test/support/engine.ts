import { check } from '../../src/engine/check.js';
import { toDiagnostic } from '../../src/engine/diagnostic.js';
import { fix } from '../../src/engine/fix.js';
import { defaultOptions } from '../../src/engine/rule.js';
import { Dialect } from '../../src/languages/c/dialect.js';
import { holdsWord } from '../../src/languages/c/recognize/code-text.js';
import { outlineOf } from '../../src/languages/c/recognize/outline.js';
import { Document } from '../../src/languages/document.js';
import { macroFinder } from '../../src/project/c/macros/model.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { detectFileType, mayBeSource, mayNameC } from '../../src/source/file-type.js';
import { SourceText } from '../../src/source/source-text.js';
import { STANDARD_STYLE } from '../../src/source/style.js';

export const DEFAULT_PATH = 'src/example.c';

/** `code` is text or bytes. */
export function documentOf(
  code,
  path = DEFAULT_PATH,
  names = {},
  project = memoryProject({}),
  style?,
) {
  const source = SourceText.fromBytes(Buffer.from(code));
  const type = detectFileType(path, source.text);
  return new Document(path, type, source, new Dialect(names), macroFinder(project), style);
}

/** A project of the given texts by path, whose every file has the given years. */
export function memoryProject(files, years?) {
  const isC = (path) => detectFileType(path, '')?.language === 'c';
  const paths = Object.keys(files).sort();
  const facts = new Map();
  const project = {
    files: () => paths.filter(mayBeSource),
    list(folder) {
      const prefix = folder === '' ? '' : `${folder}/`;
      const below = paths.filter((path) => path.startsWith(prefix));
      return [...new Set(below.map((path) => path.slice(prefix.length).split('/')[0]))].sort();
    },
    read: (path) => (Object.hasOwn(files, path) ? files[path] : undefined),
    outline: (path) => project.read(path) && outlineOf(files[path]),
    search: (word) => paths.filter((path) => isC(path) && holdsWord(files[path], word)),
    searchAll: (word) =>
      paths.filter((path) => (isC(path) || mayNameC(path)) && holdsWord(files[path], word)),
    years: () => years,
    lacksHistory: () => false,
    fact(gather, key = '') {
      if (!facts.has(gather)) facts.set(gather, new Map());
      const known = facts.get(gather);
      if (!known.has(key)) known.set(key, gather(project, key));
      return known.get(key);
    },
  };
  return project;
}

/** A rule by id, or the rules of a group that are on by default. A rule object stands for itself. */
function rulesNamed(name) {
  if (typeof name !== 'string') return [name];
  const rules = BUILT_IN_RULES.filter(
    ({ id, group, optIn }) => id === name || (group === name && !optIn),
  );
  if (rules.length === 0) throw new Error(`no rule or group ${name}`);
  return rules;
}

function prepare(
  code,
  names,
  { path = DEFAULT_PATH, options = {}, files = {}, years, macros = {}, level } = {},
) {
  const project = memoryProject({ ...files, [path]: documentOf(code, path).source.text }, years);
  const document = documentOf(
    code,
    path,
    macros,
    project,
    options.max && { ...STANDARD_STYLE, width: options.max },
  );
  const rules = [names].flat().flatMap(rulesNamed);
  const checks = {
    rules: rules.map((rule) => ({
      rule,
      level,
      options: { ...defaultOptions(rule), ...options },
    })),
    known: [...new Set([...BUILT_IN_RULES, ...rules])],
    lowestLevel: 'may',
    project,
  };
  return { document, checks };
}

const describeAll = (findings, { source }) =>
  findings.map((finding) => ({ ...toDiagnostic(finding, source), text: source.slice(finding) }));

/** Diagnostics, each with the `text` that it marks. `setup` may hold path, options, level, files, years, macros. */
export function lint(code, rules, setup = {}) {
  const { document, checks } = prepare(code, rules, setup);
  const findings = check(document, checks);
  for (const { rule, fix } of findings) {
    // `--fix` runs a built-in rule only for the kinds of fix that it declares.
    if (fix && BUILT_IN_RULES.includes(rule) && !rule.fixes?.includes(fix.safety))
      throw new Error(`${rule.id} does not declare its ${fix.safety} fix`);
  }
  return describeAll(findings, document);
}

/** The other files of a setup, as a run that may change them all has them. */
function otherFiles(given, checks) {
  const texts = { ...given };
  let current = memoryProject(texts, checks.project.years());
  const forward = (name) => [name, (...args) => current[name](...args)];
  const project = Object.fromEntries(Object.keys(current).map(forward));
  const set = (changed) => {
    current = memoryProject(Object.assign(texts, changed), current.years());
  };
  const shared = { ...checks, project };
  const others = {
    open: (path) => ({ document: documentOf(texts[path], path), checks: shared }),
    change(versions) {
      for (const [path, { document }] of versions) set({ [path]: document.source.text });
    },
    undo: () => set(given),
  };
  return { texts, others, checks: shared };
}

/** Fixes to the end, as `--fix` does. `setup` may also hold `unsafe`. */
export function runFix(code, rules, setup = {}) {
  const { document, checks: alone } = prepare(code, rules, setup);
  const given = { ...setup.files, [document.path]: document.source.text };
  const { texts, others, checks } = otherFiles(given, alone);
  const done = fix(document, checks, { unsafe: setup.unsafe === true, others });
  const { source } = done.document;
  return {
    text: source.saved,
    bytes: source.toBytes(),
    remaining: describeAll(done.findings, done.document),
    /** The other files that were changed, by path. */
    changed: Object.fromEntries(
      Object.entries(texts).filter(([path, text]) => text !== given[path]),
    ),
  };
}
