import { describe, expect, test } from 'vitest';
import { lint, runFix } from '../../support/engine.js';
import { inSub, lines } from './snippets.js';

const RULE = 'pir-unknown-opcode';

function updated(code, path = 'a.pir') {
  const { text, remaining } = runFix(code, RULE, { path, unsafe: true });
  expect(remaining).toEqual([]);
  return text;
}

describe('an opcode with one successor', () => {
  test.each([
    ['concat $S0, "b" # note', '$S0 .= "b" # note'],
    ['$S0 = concat $S1', '$S0 .= $S1'],
    ['done: chopn $S0, 1', 'done: $S0 = chopn $S0, 1'],
    ['upcase $S0', '$S0 = upcase $S0'],
    ['downcase $S0', '$S0 = downcase $S0'],
    ['titlecase $S0', '$S0 = titlecase $S0'],
    ["substr $S0, 0, $I0, 'a, b'", "$S0 = replace $S0, 0, $I0, 'a, b'"],
    ["  $S1 = substr $S0, 0, 1, ''", "  $S1 = substr $S0, 0, 1\n  $S0 = replace $S0, 0, 1, ''"],
    ['trans_charset $S0, $I0', '$S0 = trans_encoding $S0, $I0'],
    ["$I0 = find_charset 'ascii'", "$I0 = find_encoding 'ascii'"],
    ['substr_r $S0, $S1, 0, 1', 'substr $S0, $S1, 0, 1'],
    ['$P0 = n_add $P1, 1', '$P0 = add $P1, 1'],
    ["L: eq_str $S0, 'a', L", "L: eq $S0, 'a', L"],
    ['clear_eh', 'pop_eh'],
    ['print_newline', 'print "\\n"'],
    ["$P0 = find_global 'a'", "$P0 = get_global 'a'"],
    ["$P0 = find_global 'A', 'a'", "$P0 = get_hll_global ['A'], 'a'"],
    ["find_global $P0, ['A'; 'B'], 'a'", "get_hll_global $P0, ['A'; 'B'], 'a'"],
    ["store_global $S0, 'a', $P0", "set_hll_global [$S0], 'a', $P0"],
    ["$P0 = global 'a'", "$P0 = get_global 'a'"],
    ['concat $S0, <<"END"\ntext\nEND', '$S0 .= <<"END"\ntext\nEND'],
  ])('%s', (old, current) => {
    expect(updated(inSub(old))).toBe(inSub(current));
  });

  test('keeps the operands of PASM in their column', () => {
    const old = lines('concat  S0, S1', 'substr  S0, 1, 2, "a"', 'upcase S0');
    const current = lines('concat  S0, S0, S1', 'replace S0, S0, 1, 2, "a"', 'upcase S0, S0');
    expect(updated(old, 'a.pasm')).toBe(current);
  });

  test("is rewritten in a macro's body and argument", () => {
    const macro = (line) => lines('.macro m(code)', line, '.code', '.endm');
    expect(updated(macro('upcase $S1') + inSub('.m({ chopn $S0, 1 })'))).toBe(
      macro('$S1 = upcase $S1') + inSub('.m({ $S0 = chopn $S0, 1 })'),
    );
  });

  test('is named with the real operands, and waits for --unsafe-fixes', () => {
    expect(lint(inSub('concat $S0, "b"'), RULE, { path: 'a.pir' })).toMatchObject([
      {
        message: 'Write `$S0 .= "b"`: `concat` no longer changes a string in place',
        fix: 'unsafe',
      },
    ]);
  });
});

describe('bsr and ret', () => {
  test('get an array for their addresses, after the parameters', () => {
    const body = (...middle) => inSub('    .param int return_stack', ...middle);
    expect(updated(body('  again:', '    bsr again', '    ret'))).toBe(
      body(
        '    .local pmc return_stack_',
        "    return_stack_ = new 'ResizableIntegerArray'",
        '  again:',
        '    local_branch return_stack_, again',
        '    local_return return_stack_',
      ),
    );
  });

  test('get a free register in PASM', () => {
    expect(updated(lines('  null P3', '  bsr L', '  end', 'L: ret'), 'a.pasm')).toBe(
      lines(
        "  new P4, 'ResizableIntegerArray'",
        '  null P3',
        '  local_branch P4, L',
        '  end',
        'L: local_return P4',
      ),
    );
  });
});

test.each([
  ['a result that is also an operand', inSub("$S0 = substr $S0, 0, 1, ''")],
  ['a constant in place of the string that changes', inSub("$S0 = substr 'abc', 0, 1, ''")],
  ['a target that a macro supplies', lines('.macro m(a)', 'upcase .a', '.endm') + inSub('.m($S0)')],
  ['a `ret` without a `bsr`', inSub('ret')],
  ['a `bsr` to another sub', inSub('bsr other', 'ret') + inSub('other: noop')],
  ['a `bsr` in a macro', lines('.macro m', 'bsr L', '.endm') + inSub('.m', 'L: ret')],
  ['an opcode with no successor', inSub('pushmark 1')],
  ['operands that the opcode never took', inSub('concat $S0, 1')],
])('%s has no fix', (_, code) => {
  const found = lint(code, RULE, { path: 'a.pir' });
  expect(found).not.toEqual([]);
  expect(found.filter(({ fix }) => fix)).toEqual([]);
});
