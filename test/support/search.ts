export const ONLY = ['--select', 'no-cpp-comments'];
export const BAD = '// a\n';

/** Files that each have one finding under `ONLY`, with a fix. */
export const bad = (...names) => Object.fromEntries(names.map((name) => [name, BAD]));

/** The files that a run checks, and what it says of the others. */
export function search(box, args = [], options = {}) {
  const { stdout, stderr } = box.run([...ONLY, '--format', 'json', '--verbose', ...args], options);
  const checked = JSON.parse(stdout).files.map(({ path }) => path);
  return { checked, notes: stderr.match(/(?<=^parrot-lint: ).*/gm) ?? [] };
}
