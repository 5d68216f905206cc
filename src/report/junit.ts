import { isAtLeast, type Level } from '../engine/level.js';
import type { Format } from './format.js';
import type { FileResult, Problem } from './result.js';
import { oneLine, printable } from './text.js';

interface TestCase {
  readonly name: string;
  readonly line?: number;
  readonly outcome: 'passed' | 'failure' | 'error';
  /** Already escaped as XML. */
  readonly body: string;
}

/** One suite a file and one case a finding. A finding below `--fail-on` passes, with its text. */
export const junit: Format = function* ({ files, problems }, { failOn }) {
  const suites = [
    ...files.map((file) => ({ path: file.path, cases: casesOf(file, failOn) })),
    ...problems.map((problem) => ({ path: problem.path, cases: [caseOfProblem(problem)] })),
  ];
  const all = suites.flatMap(({ cases }) => cases);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites${attributes({ name: 'parrot-lint', ...totals(all) })}>\n`;
  for (const { path, cases } of suites) {
    yield `  <testsuite${attributes({ name: path, ...totals(cases) })}>\n`;
    for (const { name, line, body } of cases) {
      const head = `    <testcase${attributes({ name, classname: path, file: path, line })}`;
      yield body ? `${head}>\n      ${body}\n    </testcase>\n` : `${head}/>\n`;
    }
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
};

function casesOf({ path, diagnostics }: FileResult, failOn: Level): TestCase[] {
  if (diagnostics.length === 0) return [{ name: 'no findings', outcome: 'passed', body: '' }];
  const uses = new Map<string, number>();
  return diagnostics.map((diagnostic) => {
    const { rule, level, line, column, message } = diagnostic;
    // GitLab shows only one of the cases that share a name.
    const place = `${rule} at ${line}:${column}`;
    const use = (uses.get(place) ?? 0) + 1;
    uses.set(place, use);
    const name = use > 1 ? `${place} (${use})` : place;
    const text = escaped(oneLine(path, diagnostic));
    if (!isAtLeast(level, failOn))
      return { name, line, outcome: 'passed', body: `<system-out>${text}</system-out>` };
    const body = `<failure${attributes({ type: level, message })}>${text}</failure>`;
    return { name, line, outcome: 'failure', body };
  });
}

function caseOfProblem({ message }: Problem): TestCase {
  const body = `<error${attributes({ type: 'problem', message })}/>`;
  return { name: 'can be checked', outcome: 'error', body };
}

function totals(cases: readonly TestCase[]): Record<string, number> {
  const count = (wanted: string): number =>
    cases.filter(({ outcome }) => outcome === wanted).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error') };
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** XML has no way at all to write control characters, U+FFFE or U+FFFF. */
function escaped(text: string): string {
  return printable(text).replace(/[&<>"\ufffe\uffff]/g, (sign) => ENTITIES[sign] ?? '\ufffd');
}
