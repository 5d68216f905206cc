/** Opcodes of earlier Parrots that 8.2 lacks, each with advice on what to use. */
const REMOVED: readonly (readonly [names: string, advice: string])[] = [
  ['find_global', 'use `get_global`, `get_hll_global` or `get_root_global`'],
  ['store_global', 'use `set_global`, `set_hll_global` or `set_root_global`'],
  ['global', 'use `get_global` or `set_global`'],
  ['find_type valid_type', 'name the class, as in `new` and `get_class`'],
  ['getclass', 'use `get_class`'],
  ['classname', "call the class's `name` method"],
  ['classoffset', 'give `getattribute` and `setattribute` the name of the attribute'],
  ['get_mro', "use `inspect` with `'all_parents'`"],
  ['newpdd15class', 'use `newclass`'],
  ['instantiate', 'use `new`'],
  ['adddoes', 'use `addrole`'],
  ['fetchmethod', 'use `find_method`'],
  ['newsub', "use `.const 'Sub'`, `get_global` or `newclosure`"],
  ['addr', 'use `set_label`'],
  ['bsr jsr', 'use `local_branch`, or call a sub'],
  ['ret', 'use `local_return`, or `.return` from a sub'],
  ['branch_cs', 'call a sub'],
  ['clear_eh', 'use `pop_eh`'],
  ['compile', 'call the compiler that `compreg` gives'],
  ['cleari clearn clearp clears', 'use `null` on each register'],
  [
    'save savec restore saveall restoreall depth entrytype lookback rotate_up ' +
      'savetop restoretop intsave intrestore intdepth',
    'keep the values in variables or in an array, as there is no user stack',
  ],
  [
    ['push', 'pop', 'pushtop', 'poptop', 'pushbottom', 'popbottom']
      .flatMap((verb) => [...'insp'].map((type) => verb + type))
      .join(' '),
    'move the code to a sub, which has registers of its own',
  ],
  ['is_digit is_newline is_punctuation is_whitespace is_wordchar', 'use `is_cclass`'],
  [
    'find_digit find_newline find_punctuation find_whitespace find_wordchar find_word_boundary',
    'use `find_cclass` or `find_not_cclass`',
  ],
  ['set_eh', 'use `push_eh`'],
  ['throwcc', 'use `throw`'],
  ['findclass', 'use `get_class`'],
  ['transcode set_encoding set_chartype', 'use `trans_encoding`'],
  ['string_encoding string_chartype', 'use `encoding`'],
  ['find_chartype', 'use `find_encoding`'],
  ['pack', 'build the bytes in a `ByteBuffer`'],
  [
    'rx_advance rx_char rx_char_all rx_clearstack rx_compile rx_dot rx_initstack rx_is_d rx_is_s ' +
      'rx_is_w rx_literal rx_literal_all rx_makebmp rx_oneof rx_oneof_bmp rx_oneof_bmp_all ' +
      'rx_popindex rx_pushindex rx_pushmark rx_search rx_search_char rx_zwa_atend rx_zwa_boundary',
    'match with PGE or NQP',
  ],
  ['pushaction pushmark popmark', 'clean up in an exception handler'],
  ['new_pad push_pad pop_pad peek_pad', 'declare lexicals with `.lex` and `:outer`'],
  ['charset', 'use `encoding`'],
  ['charsetname', 'use `encodingname`'],
  ['find_charset', 'use `find_encoding`'],
  ['trans_charset', 'use `trans_encoding`'],
  ['substr_r', 'use `substr`'],
  ['exchange', 'swap the values through a third register'],
  ['print_item write', 'use `print`'],
  ['print_newline', 'use `say`'],
  ['setfile setline', 'use `.annotate`'],
  ['getpackage setpackage', 'use `get_namespace` and `.namespace`'],
  ['need_finalize', 'use `needs_destroy`'],
  ['socket sockaddr bind listen accept connect recv send poll', 'use the methods of a `Socket`'],
  ['getfd pioctl', 'use the methods of a `FileHandle`'],
  ['mmdvtregister', 'use `:multi` or `add_multi`'],
  ['mmdvtfind', 'use `find_multi`'],
  [
    'n_abs n_add n_band n_bands n_bnot n_bnots n_bor n_bors n_bxor n_bxors n_cmod n_concat n_div ' +
      'n_fdiv n_lsr n_mod n_mul n_neg n_not n_pow n_repeat n_shl n_shr n_sub n_and n_or n_xor',
    'drop the `n_`, as the plain opcode makes a new result',
  ],
  ['infix n_infix', 'use the opcode of the operation itself'],
  [
    'conv_i1 conv_i1_ovf conv_i2 conv_i2_ovf conv_i4 conv_i8 conv_r4 conv_r8 conv_u1 conv_u1_ovf ' +
      'conv_u2 conv_u2_ovf conv_u4',
    'mask the value with `band`, or convert it with `set`',
  ],
  [
    'add_io_event exec hash pmcinfo removedoes seti_ind setn_ind setp_ind sets_ind singleton ' +
      'sizeof slice stm_abort stm_commit stm_depth stm_start stm_validate stm_wait ' +
      'debug_brk die_hard foldup get_all_eh get_eh updatecc',
    'rewrite the code without it',
  ],
];

let byName: ReadonlyMap<string, string> | undefined;

/** What to do in place of an opcode that Parrot once had. */
export function successorOf(name: string): string | undefined {
  byName ??= new Map(
    REMOVED.flatMap(([names, advice]) => names.split(' ').map((one) => [one, advice] as const)),
  );
  return byName.get(name);
}

/** The operand lists with which an opcode changed a string in place, until strings became immutable. */
const IN_PLACE: ReadonlyMap<string, RegExp> = new Map([
  ...['upcase', 'downcase', 'titlecase', 'bnots'].map((name) => [name, /^S$/] as const),
  ...['concat', 'bands', 'bors', 'bxors'].map((name) => [name, /^S[Ss?]$/] as const),
  ...['chopn', 'trans_encoding'].map((name) => [name, /^S[Ii?]$/] as const),
  ['substr', /^S[S?]?[Ii?]{2}[Ss?]$/],
]);

export const changesInPlace = (name: string, types: string): boolean =>
  IN_PLACE.get(name)?.test(types) ?? false;

/** Other operand lists that are gone. */
const REMOVED_FORMS: readonly (readonly [name: string, types: RegExp, advice: string])[] = [
  ['set', /^.Sk$/, 'Use `substr` or `ord`: a string cannot be indexed with a key'],
  ['set', /^Sk.$/, 'Use `replace`: a string cannot be indexed with a key'],
  ['new', /^P[Ii]/, 'Give `new` the name of a class: types no longer have numbers'],
  [
    'typeof',
    /^I/,
    'Take the result of `typeof` as a string or class: types no longer have numbers',
  ],
];

export function successorOfForm(name: string, types: string): string | undefined {
  return REMOVED_FORMS.find((form) => form[0] === name && form[1].test(types))?.[2];
}
