import manifest from '../../package.json' with { type: 'json' };
import type { Diagnostic, Region } from '../engine/diagnostic.js';
import type { Rule } from '../engine/rule.js';
import type { Format } from './format.js';
import type { Detail, Problem } from './result.js';
import { ruleMarkdown, ruleText } from './rule-help.js';
import { mostSevereFirst } from './severity.js';
import { printableJson, SEVERITY } from './text.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** SARIF 2.1.0, one line a result. It describes the rules that have results. */
export const sarif: Format = function* ({ files, problems }, { rules }) {
  const reported = new Set(files.flatMap((file) => file.diagnostics.map(({ rule }) => rule)));
  const ids = [...reported].sort();
  const described = ids.flatMap((id) => rules.find((rule) => rule.id === id) ?? []);
  const { name, version } = manifest;
  const properties = printableJson({
    tool: { driver: { name, version, semanticVersion: version, rules: described.map(descriptor) } },
    invocations: [
      {
        executionSuccessful: problems.length === 0,
        toolExecutionNotifications: problems.map(notification),
      },
    ],
    columnKind: 'unicodeCodePoints',
    newlineSequences: ['\r\n', '\n', '\r'],
  }).slice(1, -1);

  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{${properties},"results":[`;
  let separator = '\n';
  for (const { file, diagnostic, detail } of mostSevereFirst(files)) {
    const ruleIndex = ids.indexOf(diagnostic.rule);
    yield separator + printableJson(result(file.path, diagnostic, detail, ruleIndex));
    separator = ',\n';
  }
  yield '\n]}]}\n';
};

function descriptor(rule: Rule): object {
  const { summary, reason } = rule.docs;
  return {
    id: rule.id,
    shortDescription: message(summary),
    fullDescription: message(reason.split('\n\n', 1)[0] || summary),
    help: { ...message(ruleText(rule)), markdown: withoutPlaceholders(ruleMarkdown(rule, 2)) },
    defaultConfiguration: { level: SEVERITY[rule.level], enabled: !rule.optIn },
    properties: { tags: [rule.group] },
  };
}

function result(
  path: string,
  diagnostic: Diagnostic,
  detail: Detail | undefined,
  ruleIndex: number,
): object {
  const artifactLocation = locationOf(path);
  const replacements = detail?.replacements?.map((replacement) => ({
    deletedRegion: region(replacement),
    insertedContent: { text: replacement.text },
  }));
  const warning = diagnostic.fix === 'unsafe' ? ' (unsafe: it can change meaning)' : '';
  return {
    ruleId: diagnostic.rule,
    ruleIndex,
    level: SEVERITY[diagnostic.level],
    message: message(diagnostic.message),
    locations: [{ physicalLocation: { artifactLocation, region: region(diagnostic) } }],
    partialFingerprints: { 'parrotLintFinding/v1': detail?.fingerprint },
    fixes: replacements && [
      {
        description: message(diagnostic.message + warning),
        artifactChanges: [{ artifactLocation, replacements }],
        properties: { safety: diagnostic.fix },
      },
    ],
  };
}

function notification({ path, message: text }: Problem): object {
  const locations = [{ physicalLocation: { artifactLocation: locationOf(path) } }];
  return { level: 'error', message: message(text), locations };
}

const locationOf = (path: string): { uri: string } => ({ uri: uriOf(path) });

/** Relative, unless the path is absolute, as that of a file on another drive of Windows is. */
export function uriOf(path: string, isWindows = process.platform === 'win32'): string {
  const uri = path
    .split(isWindows ? /[\\/]/ : '/')
    .map(encodeURIComponent)
    .join('/');
  if (!isWindows) return uri;
  return uri.replace(/^\/\//, 'file://').replace(/^([a-z])%3A\//i, 'file:///$1:/');
}

function region({ line, column, endLine, endColumn }: Region): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

const message = (text: string): { text: string } => ({ text: withoutPlaceholders(text) });

/** `{0}` is a placeholder in SARIF, so a brace is written twice (section 3.11.5). */
const withoutPlaceholders = (text: string): string => text.replace(/[{}]/g, '$&$&');
