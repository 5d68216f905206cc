// How each rule's time grows when a file is ten times as long. In one process, to leave start-up out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles } from '../dist/index.js';
import { median } from './measure.js';
import { MAKERS } from './sources.js';

const PARTS = 100;

export async function growthByRule(rules, scratch) {
  const folders = [PARTS, PARTS * 10].map((parts) => {
    const folder = join(scratch, `long-${parts}`);
    mkdirSync(folder);
    for (const [extension, make] of Object.entries(MAKERS))
      writeFileSync(join(folder, `gadget_0.${extension}`), make(parts));
    return folder;
  });
  const growth = new Map();
  for (const rule of rules) {
    const samples = [[], []];
    for (let round = 0; round < 3; round++) {
      for (const [index, cwd] of folders.entries()) {
        const start = performance.now();
        await checkFiles(['.'], { cwd, select: [rule], config: false });
        samples[index].push(performance.now() - start);
      }
    }
    growth.set(rule, median(samples[1]) / median(samples[0]));
  }
  return growth;
}
