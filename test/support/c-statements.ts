/** Cases for `testRule` that put statements in a C function, a PMC method or an op. */
export const inFunction = (statements) => ({
  name: JSON.stringify(statements),
  code: `int\nf(void)\n{\n${statements}\n}\n`,
});

export const inMethod = (statements) => ({
  name: `${JSON.stringify(statements)} in a PMC`,
  path: 'a.pmc',
  code: `pmclass A {\n    METHOD run() {\n${statements}\n    }\n}\n`,
});

export const inOp = (statements) => ({
  name: `${JSON.stringify(statements)} in an op`,
  path: 'a.ops',
  code: `inline op run(inout INT) {\n${statements}\n}\n`,
});

/** A case whose fix turns some statements into others. */
export const change = (before, after, wrap = inFunction) => ({
  ...wrap(before),
  output: wrap(after).code,
});
