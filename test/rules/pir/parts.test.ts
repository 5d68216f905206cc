import { describe, expect, test } from 'vitest';
import { check } from '../../../src/engine/check.js';
import { defaultOptions } from '../../../src/engine/rule.js';
import { BUILT_IN_RULES } from '../../../src/rules/index.js';
import { documentOf, lint, memoryProject, runFix } from '../../support/engine.js';
import { lines } from './snippets.js';

const sub = (...body) => lines(".sub 'part'", ...body, '.end');
const main = (...body) => lines(".sub 'go' :main", ...body, '.end');
const include = (name) => `.include '${name}'\n`;
const DEFINITIONS = lines(
  ".loadlib 'io_ops'",
  '.const int LIMIT = 3',
  '.macro twice(x)',
  'add .x, .x',
  '.endm',
);
const NEEDY = sub('$I0 = LIMIT', '.twice($I0)', 'close $P0');
const NEEDS = ['LIMIT', '.twice', 'close'];

/** The text that each finding in one of the files marks. */
const marked = (path, files, options = {}) =>
  lint(files[path], 'pir', { path, files, options }).map(({ text }) => text);

describe('a part', () => {
  const files = { 'main.pir': DEFINITIONS + include('src/part.pir'), 'src/part.pir': NEEDY };

  test('has the macros, constants and libraries of its includer', () => {
    expect(marked('src/part.pir', files)).toEqual([]);
  });

  test('must compile alone with `standalone: true`, and need not with `false`', () => {
    expect(marked('src/part.pir', files, { standalone: true })).toEqual(NEEDS);
    expect(marked('a.pir', { 'a.pir': NEEDY }, { standalone: false })).toEqual([]);
  });

  test('lacks what comes after the `.include`', () => {
    expect(marked('a.pir', { 'main.pir': include('a.pir') + DEFINITIONS, 'a.pir': NEEDY })).toEqual(
      NEEDS,
    );
  });

  test("is checked inside the includer's macros", () => {
    const part = sub('.twice(count)', 'goto nowhere', 'say .NONE');
    expect(marked('src/part.pir', { ...files, 'src/part.pir': part })).toEqual([
      'count',
      'nowhere',
      '.NONE',
    ]);
  });

  test('has what an earlier part and an outer includer define', () => {
    const nested = {
      'main.pir': include('defs.pir') + include('all.pir'),
      'defs.pir': DEFINITIONS + sub(),
      'all.pir': include('a.pir'),
      'a.pir': NEEDY + lines(".sub 'inner' :outer('part')", '.end'),
    };
    expect(marked('a.pir', nested)).toEqual([]);
  });

  test('is not blamed for what only one of its includers lacks', () => {
    const two = { ...files, 'bare.pir': main() + include('src/part.pir') };
    expect(marked('src/part.pir', two)).toEqual([]);
    expect(marked('bare.pir', two)).toEqual(Array(3).fill("'src/part.pir'"));
  });

  test('is read in a cycle of includes', () => {
    const cycle = {
      'b.pir': DEFINITIONS + include('a.pir'),
      'a.pir': NEEDY + sub('say ]') + include('b.pir'),
    };
    expect(marked('a.pir', cycle)).toEqual([']']);
  });

  test('is not one if the `.include` is in POD, or names another file', () => {
    const others = {
      'doc.pir': `${DEFINITIONS}=pod\n\n${include('src/a.pir')}\n=cut\n`,
      'lib/main.pir': DEFINITIONS + include('a.pir'),
      'lib/a.pir': sub(),
      'src/a.pir': NEEDY,
    };
    expect(marked('src/a.pir', others)).toEqual(NEEDS);
  });

  test("has the opcodes of the project's library, and no others", () => {
    const own = {
      'main.pir': lines(".loadlib 'own_ops'", ".loadlib 'own_group'") + include('a.pir'),
      'src/own.ops': 'inline op frob(in PMC) {\n}\n',
      'a.pir': sub('frob $P0', 'prnt 1'),
    };
    expect(marked('a.pir', own)).toEqual(['prnt']);
    expect(
      marked('a.pir', { ...own, 'main.pir': `.loadlib 'far_ops'\n${include('a.pir')}` }),
    ).toEqual([]);
  });
});

describe('a part of a sub', () => {
  test('shares labels with a PASM includer', () => {
    const files = {
      'main.pasm': lines('branch GREET', 'BACK: end', ".include 'greet.pasm'"),
      'greet.pasm': lines('GREET: say 1', 'SPARE: branch BACK', 'branch LOST'),
    };
    expect(marked('greet.pasm', files)).toEqual(['SPARE', 'LOST']);
    expect(marked('greet.pasm', files, { standalone: true })).toEqual(['SPARE', 'BACK', 'LOST']);
    expect(marked('greet.pasm', files, { standalone: false })).toEqual(['SPARE']);
  });

  test('shares variables and labels with a PIR includer', () => {
    const files = {
      'main.pir': main('.local int before', 'top:', ".include 'a.pir'", 'say after', 'done:'),
      'a.pir': lines('.local int after, spare', 'if before goto done', 'say lost', 'top:'),
    };
    expect(marked('a.pir', files)).toEqual(['spare', 'lost', 'top']);
  });

  test('keeps a name that any includer uses', () => {
    const files = {
      'one.pir': main(".include 'a.pir'"),
      'two.pir': main('goto again', ".include 'a.pir'"),
      'a.pir': lines('again:', 'never:', 'say 1'),
    };
    const { text } = runFix(files['a.pir'], 'pir', { path: 'a.pir', files, unsafe: true });
    expect(text).toBe(lines('again:', 'say 1'));
  });

  test('may open a sub that the includer ends', () => {
    const files = {
      'main.pir': lines(".include 'a.pir'", 'say a', '.end'),
      'a.pir': lines(".sub 'a'", '.local int a'),
    };
    expect(marked('a.pir', files)).toEqual([]);
    expect(marked('a.pir', { ...files, 'main.pir': include('a.pir') })).toEqual(['.sub', 'a']);
  });

  test('cannot hold a sub', () => {
    expect(
      marked('a.pir', {
        'main.pir': main(".include 'a.pir'"),
        'a.pir': lines('say 1', ".HLL 'a'"),
      }),
    ).toEqual(['.HLL']);
  });
});

describe('a file that nothing includes', () => {
  const program = { 'src/main.pir': DEFINITIONS + include('gen/parts.pir') };

  test('has what a program with an absent include defines, and its other faults', () => {
    const part = NEEDY + sub('say .NONE') + sub('say OTHER', 'prnt 1', 'srand 1', 'goto nowhere');
    expect(marked('parts/a.pir', { ...program, 'parts/a.pir': part })).toEqual([
      '.NONE',
      'OTHER',
      'prnt',
      'srand',
      'nowhere',
    ]);
  });

  test('has what the other likely parts define, and hands it on', () => {
    const files = {
      ...program,
      'parts/a.pir': lines(".include 'cclass.pasm'", '.macro_const SIZE 1', '.const int TOP = 1'),
      'parts/b.pir': sub('say .CCLASS_WORD', 'say .SIZE', 'say TOP') + include('parts/c.pir'),
      'parts/c.pir': NEEDY,
    };
    expect([marked('parts/b.pir', files), marked('parts/c.pir', files)]).toEqual([[], []]);
  });

  test('does not expand a macro on which two programs disagree', () => {
    const other = lines('.macro twice(x, y)', '.endm') + include('gen/more.pir');
    expect(marked('a.pir', { ...program, 'z.pir': other, 'a.pir': NEEDY })).toEqual([]);
  });

  test.each([
    [
      'no include is absent',
      'a.pir',
      { 'main.pir': DEFINITIONS + include('cclass.pasm'), 'a.pir': NEEDY },
    ],
    ['it has a main sub', 'a.pir', { ...program, 'a.pir': main() + NEEDY }],
    ['it is a test', 'a.t', { ...program, 'a.t': `#!parrot\n${NEEDY}` }],
    ['it is in another project', 'b/a.pir', { ...program, 'b/Configure.pl': '', 'b/a.pir': NEEDY }],
  ])('is read alone if %s', (_, path, files) => {
    expect(marked(path, files)).toEqual(NEEDS);
  });
});

test('no includer is looked for where it could change no finding', () => {
  const code = sub('.local int spare', 'say 1');
  const project = { ...memoryProject({ 'a.pir': code }), files: () => expect.unreachable() };
  project.fact = (gather, key = '') => gather(project, key);
  const rules = BUILT_IN_RULES.filter(({ group, optIn }) => group === 'pir' && !optIn).map(
    (rule) => ({
      rule,
      level: undefined,
      options: defaultOptions(rule),
    }),
  );
  const found = check(documentOf(code, 'a.pir'), {
    rules,
    known: BUILT_IN_RULES,
    lowestLevel: 'may',
    project,
  });
  expect(found.map(({ rule }) => rule.id)).toEqual(['pir-unused']);
});
