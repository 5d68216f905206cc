/** Lines as a file. */
export const lines = (...texts) => `${texts.join('\n')}\n`;

/** Lines as the body of a function, which puts the first on line 4. They are not indented for you. */
export const body = (...texts) => lines('void', 'f(void)', '{', ...texts, '}');

/** Lines as the body of a PMC member, at line 3. */
export const member = (...texts) =>
  lines('pmclass Box {', '    VTABLE void init() {', ...texts, '    }', '}');

export const pmc = (code) => ({ path: 'src/pmc/box.pmc', code });
export const ops = (code) => ({ path: 'src/ops/box.ops', code });
export const pir = (code) => ({ path: 'box.pir', code });

/** An invalid case, from its text before and after the fix and what its findings mark. */
export const fixes = (code, output, ...findings) => ({
  ...(typeof code === 'string' ? { code } : code),
  output,
  findings,
});

/** An invalid case that has no fix. */
export const stays = (code, ...findings) => fixes(code, undefined, ...findings);
