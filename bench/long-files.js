// How each rule's time grows when the files are ten times as long.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure } from './measure.js';
import { MAKERS } from './sources.js';

/** The longer C file then has 100,000 lines, enough for a rule that is not linear to show. */
const PARTS = 300;

export function growthByRule(rules, command, scratch) {
  const [short, long] = [PARTS, PARTS * 10].map((parts) => {
    const folder = join(scratch, `long-${parts}`);
    mkdirSync(folder);
    for (const [extension, make] of Object.entries(MAKERS))
      writeFileSync(join(folder, `gadget_0.${extension}`), make(parts));
    return folder;
  });
  return new Map(
    rules.map((rule) => {
      const cases = [short, long].map((cwd) => ({
        name: cwd,
        cwd,
        command: [...command, '--select', rule],
      }));
      const results = measure(cases, 1, scratch);
      return [rule, results.get(long).seconds / results.get(short).seconds];
    }),
  );
}
