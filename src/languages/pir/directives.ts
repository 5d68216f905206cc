/** The directives of PASM. No macro can take one's name. */
export const PASM_DIRECTIVES: ReadonlySet<string> = new Set(
  '.annotate .const .HLL .include .lex .loadlib .macro .macro_const .namespace .pcc_sub'.split(' '),
);

export const PIR_DIRECTIVES: ReadonlySet<string> = new Set([
  ...PASM_DIRECTIVES,
  ...'.sub .end .param .local .globalconst .return .yield .tailcall .get_results'.split(' '),
  ...'.begin_call .set_arg .invocant .call .get_result .end_call'.split(' '),
  ...'.begin_return .set_return .end_return .begin_yield .set_yield .end_yield'.split(' '),
]);

export const RENAMED_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ['.annotation', '.annotate'],
  ['.arg', '.set_arg'],
  ['.constant', '.macro_const'],
  ['.meth_call', '.call'],
  ['.nci_call', '.call'],
  ['.pcc_begin', '.begin_call'],
  ['.pcc_begin_return', '.begin_return'],
  ['.pcc_begin_yield', '.begin_yield'],
  ['.pcc_call', '.call'],
  ['.pcc_end', '.end_call'],
  ['.pcc_end_return', '.end_return'],
  ['.pcc_end_yield', '.end_yield'],
  ['.pcc_sub', '.sub'],
  ['.result', '.get_result'],
  ['.sym', '.local'],
]);

/** Directives that are gone and have no direct replacement, each with advice. */
export const DROPPED_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ['.HLL_map', "call the interpreter's `hll_map` method in an `:init` sub"],
  ['.emit', 'move the PASM to a file of its own, or make it a `.sub`'],
  ['.eom', 'move the PASM to a file of its own, or make it a `.sub`'],
  ['.endnamespace', 'open the next namespace with `.namespace [...]`'],
  ['.file', "use `.annotate 'file', ...`"],
  ['.line', "use `.annotate 'line', ...`"],
  ['.pragma', 'remove it'],
]);

/** The letter of each type, as in `OperandTypes`. */
export const TYPES: ReadonlyMap<string, string> = new Map([
  ['int', 'I'],
  ['num', 'N'],
  ['string', 'S'],
  ['pmc', 'P'],
]);
