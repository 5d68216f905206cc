/** Lines of a file. */
export const lines = (...all) => `${all.join('\n')}\n`;

/** Lines inside a sub, whose first is line 2. */
export const inSub = (...body) => lines(".sub 'main'", ...body, '.end');

/** Lines in a block of POD, whose first is line 5. */
export const inPod = (name, ...body) =>
  lines('=head1 EXAMPLE', '', `=begin ${name}`, '', ...body, '', `=end ${name}`, '', '=cut');

/** Makes `src/example.pir` the path of each case that names none. */
export function asPir({ valid = [], invalid = [] }) {
  const placed = (entry) => ({
    path: 'src/example.pir',
    ...(typeof entry === 'string' ? { code: entry } : entry),
  });
  return { valid: valid.map(placed), invalid: invalid.map(placed) };
}
