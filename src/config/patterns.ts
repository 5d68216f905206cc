import ignore from 'ignore';

export type PathTest = (path: string) => boolean;

const compiled = new WeakMap<readonly string[], PathTest>();

/** Tests a relative path against patterns written as in `.gitignore`. */
export function pathMatcher(patterns: readonly string[]): PathTest {
  let test = compiled.get(patterns);
  if (!test) {
    const list = ignore({ ignorecase: false }).add(
      patterns.map((pattern) => pattern.replace(/^\.\//, '/')),
    );
    test = (path) => patterns.length > 0 && ignore.isPathValid(path) && list.ignores(path);
    compiled.set(patterns, test);
  }
  return test;
}
