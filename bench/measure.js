// Times whole processes. Cases take turns, so that a slow spell of the machine hits all alike.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const TIME = '/usr/bin/time';
const hasGnuTime = spawnSync(TIME, ['-f', '%M', 'true']).status === 0;

export const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function runOnce({ name, command, cwd, env, before, after, statuses = [0, 1] }, scratch) {
  before?.();
  const record = join(scratch, 'peak-memory');
  const [program, ...args] = hasGnuTime ? [TIME, '-f', '%M', '-o', record, ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) throw new Error(`${name} exited ${status}: ${stderr}`);
  after?.();
  const kilobytes = hasGnuTime
    ? Number(readFileSync(record, 'utf8').trim().split('\n').at(-1))
    : Number.NaN;
  return { seconds, megabytes: kilobytes / 1024 };
}

/** Median seconds and highest peak memory by case name. A case that `warmsUp` runs once more first. */
export function measure(cases, rounds, scratch) {
  const samples = new Map(cases.map(({ name }) => [name, []]));
  for (const entry of cases) if (entry.warmsUp) runOnce(entry, scratch);
  for (let round = 1; round <= rounds; round++) {
    for (const entry of cases) {
      for (let turn = 0; turn < (entry.turns ?? 1); turn++)
        samples.get(entry.name).push(runOnce(entry, scratch));
    }
  }
  const summary = (list) => ({
    seconds: median(list.map(({ seconds }) => seconds)),
    megabytes: Math.max(...list.map(({ megabytes }) => megabytes)),
  });
  return new Map([...samples].map(([name, list]) => [name, summary(list)]));
}

export const printLine = (label, figure) => console.log(label.padEnd(44) + figure);

export function printTable(results) {
  for (const [name, { seconds, megabytes }] of results) {
    const memory = hasGnuTime ? `${megabytes.toFixed(0).padStart(6)} MB` : '';
    printLine(name, `${seconds.toFixed(3).padStart(8)} s${memory}`);
  }
  if (!hasGnuTime) console.log('Install GNU time to see peak memory.');
}
