import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mayBeSource } from '../../src/source/file-type.js';
import { REPOSITORY } from '../support/cli.js';

test('the hooks for pre-commit are given the files that the command checks', () => {
  const manifest = readFileSync(join(REPOSITORY, '.pre-commit-hooks.yaml'), 'utf8');
  const files = new RegExp(/ files: &sources \(\?i\)(.*)/.exec(manifest)[1], 'i');
  const names = 'c H pmc ops y l pir pasm pod pl pm t txt cpp in'
    .split(' ')
    .flatMap((suffix) => [`a.${suffix}`, `src/a_${suffix}.in`, `makefiles/a.${suffix}`]);
  expect(names.filter((name) => files.test(name))).toEqual(names.filter(mayBeSource));
});
