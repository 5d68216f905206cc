/** Runs the command in a sandbox, and gives each finding as `path:line`. */
export function places(box, args, options?) {
  const { status, stdout, stderr } = box.run(['--format', 'json', ...args], options);
  // Only a run that could not be done may print no report.
  const { files } = status === 2 && !stdout ? { files: [] } : JSON.parse(stdout);
  const found = files.flatMap(({ path, diagnostics }) =>
    diagnostics.map(({ line }) => `${path}:${line}`),
  );
  return { status, found, stderr };
}
