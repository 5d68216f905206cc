import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { checkFiles } from '../../src/api.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { REPOSITORY, sandbox } from '../support/cli.js';
import { DEFAULT_PATH } from '../support/engine.js';
import { rounds, seeded } from '../support/seeded.js';

/** `unused-suppression` reports on the other rules, so it judges only those that ran. */
const IDS = BUILT_IN_RULES.map(({ id }) => id).filter((id) => id !== 'unused-suppression');

/** Lines that fit some widths and not others. */
const WIDE = [30, 50, 70, 90, 110, 130]
  .map((width) => 'x'.repeat(width))
  .map((name) => `void\nf(int a)\n{\n    if (a) { ${name}(); b(); }\n    a=${name}+\n1; // c\n}\n`)
  .join('\n');

/** The fixtures, and the bad example of every rule in a folder of its own. */
function sources() {
  const files = { 'wide.c': WIDE };
  const cwd = `${REPOSITORY}/fixtures`;
  for (const path of glob.sync('{example,formatter}/**/*.{c,h,pmc,ops,pir}', { cwd }))
    files[path] = readFileSync(`${cwd}/${path}`, 'utf8');
  for (const { id, docs } of BUILT_IN_RULES) {
    const [{ path = DEFAULT_PATH, bad, files: others }] = docs.examples;
    for (const [name, text] of Object.entries({ ...others, [path]: bad }))
      files[posix.join(id, name)] = text;
  }
  return files;
}

/** Another value than the default, where the option's type allows a guess. */
function otherValue({ default: value, choices }, { below, pick }) {
  if (Array.isArray(value)) return (choices ?? value).filter(() => below(3) > 0);
  if (choices) return pick(choices.filter((choice) => choice !== value));
  if (typeof value === 'number') return Math.round(value * pick([0.4, 0.7, 1.4]));
  return typeof value === 'boolean' ? !value : value;
}

function randomSettings(random) {
  const setting = ({ id, level, options = {} }) => {
    const changed = Object.entries(options)
      .filter(([, spec]) => typeof spec.default === 'number' || random.below(2) === 0)
      .map(([name, spec]) => [name, otherValue(spec, random)]);
    return [id, [level, Object.fromEntries(changed)]];
  };
  return JSON.stringify({ rules: Object.fromEntries(BUILT_IN_RULES.map(setting)) });
}

test.each(Array.from({ length: rounds(5) }, (_, index) => index + 1))(
  'a rule finds the same whichever other rules are selected (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const { root } = sandbox({ ...sources(), '.parrotlintrc': randomSettings(random) });
    const findingsOf = async (select) => {
      const { files, problems } = await checkFiles(['.'], { cwd: root, select, jobs: 1 });
      expect(problems).toEqual([]);
      return files.flatMap(({ path, diagnostics }) => diagnostics.map((one) => ({ path, ...one })));
    };
    const all = await findingsOf(IDS);
    expect(new Set(all.map(({ rule }) => rule)).size).toBeGreaterThan(IDS.length * 0.8);

    const halves = Array.from({ length: 4 }, () => IDS.filter(() => random.below(2) === 0));
    for (const select of [...IDS.map((id) => [id]), ...halves]) {
      const expected = all.filter(({ rule }) => select.includes(rule));
      expect(await findingsOf(select), select.join()).toEqual(expected);
    }
  },
);
