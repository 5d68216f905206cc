import { existsSync, lstatSync, writeFileSync } from 'node:fs';
import { DEFAULT_PRESET, PRESETS } from '../config/presets.js';
import { type Survey, starterConfig } from '../config/starter.js';
import { DEFAULT_BASELINE, type Step, stepLines } from '../report/next-steps.js';
import { counted, printable } from '../report/text.js';
import { causeOf, InputError } from '../source/errors.js';
import { EMPTY_BASELINE } from '../workspace/baseline/file.js';
import { CONFIG_NAME, checkoutFinder } from '../workspace/discovery/roots.js';
import { survey } from '../workspace/survey/survey.js';
import { choice, type Flags } from './flags.js';
import { write } from './output.js';

const INSTALLED_SCHEMA = './node_modules/parrot-lint/parrotlintrc.schema.json';

const exists = (name: string): boolean => lstatSync(name, { throwIfNoEntry: false }) !== undefined;

export async function initCommand(flags: Flags): Promise<void> {
  const preset = choice('preset', flags.preset ?? DEFAULT_PRESET, [...PRESETS.keys()]);
  if (exists(CONFIG_NAME)) throw new InputError(`${CONFIG_NAME}: not written: it is there already`);
  const found = await survey(process.cwd());
  const schema = existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : undefined;
  const hasBaseline = exists(DEFAULT_BASELINE);
  if (!hasBaseline) create(DEFAULT_BASELINE, EMPTY_BASELINE);
  create(CONFIG_NAME, starterConfig({ preset, schema, baseline: DEFAULT_BASELINE }, found));
  const lines = [
    `Wrote ${CONFIG_NAME}${hasBaseline ? '' : ` and an empty ${DEFAULT_BASELINE}`}.`,
    ...summaryOf(found).map(printable),
    '',
    'Next steps:',
    ...stepLines(nextSteps()),
  ];
  await write(process.stdout, `${lines.join('\n')}\n`);
}

function create(name: string, text: string): void {
  try {
    writeFileSync(name, text, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`${name}: not written: ${causeOf(error)}`);
  }
}

function summaryOf({ files, holder, guards, functions, copied }: Survey): string[] {
  const places = copied.flatMap(({ paths }) => paths).length;
  const found = [
    holder && `Copyright holder: ${holder.name}`,
    guards?.prefix && `Prefix of header guards: ${guards.prefix}`,
    functions && `Prefixes of functions: ${functions.prefixes.join(', ')}`,
    places > 0 &&
      `Copied or generated, perhaps: ${counted(places, 'path')}; to skip one, uncomment it under "ignore"`,
  ].flatMap((line) => (line ? `  ${line}` : []));
  return found.length > 0 ? ['', `Found in ${counted(files, 'file')}:`, ...found] : [];
}

function nextSteps(): Step[] {
  const hook = { command: 'parrot-lint install-hook', purpose: 'Check each commit' };
  return [
    { command: 'parrot-lint', purpose: 'See the findings' },
    { command: 'parrot-lint --write-baseline', purpose: 'Record them, to see only new ones' },
    ...(checkoutFinder()(process.cwd()) ? [hook] : []),
    { command: 'parrot-lint --fix', purpose: 'Format, and apply the other safe fixes' },
  ];
}
