/*
 * The opcodes of Parrot 8.2. Each name ends in a colon and is followed by the operand lists it
 * takes, a letter to an operand:
 *
 *   I N S P   a register of that type        k   a key after the operand before it
 *   i n s p   a register or a constant       l   a label
 *   -         no operands                    *   any operands
 *
 * Forms that the compiler rewrites into others (`gt` into `lt`, sums of constants) are listed too.
 */

export const CORE_SIGNATURES = `
  abs: I N P Ii Nn PP add: Ii Nn Pi Pn PP Iii Nnn PPi PPn PPP add_multi: ssP addattribute: Ps
  addhandler: P addmethod: PsP addparent: PP addrole: PP and: Iii PPP annotations: P Ps assign:
  Pi Pn PP Ps Ss band: Ii Iii bor: Ii Iii bounds: i box: Pi Pn Ps branch: l bxor: Ii Iii
  bytelength: Is callmethod: PPP PsP callmethodcc: PP Ps can: IPs capture_lex: P ceil: N In Nn
  check_events: - check_events__: - chopn: Ssi chr: Si class: PP clone: PP Ss PPp cmp: Iii Inn
  IPi IPn IPP IPs Iss cmp_num: IPP cmp_pmc: PPP cmp_str: IPP collect: - collectoff: - collecton:
  - compose: Ss compreg: Ps sP concat: PP Ps PPP PPs Sss copy: PP count_eh: I debug: i dec: I N
  P defined: IP IPk delete: Pk delprop: Ps deref: PP die: p s ii disable_preemption: - div: Ii
  Nn Pi Pn PP Iii Nnn PPi PPn PPP dlfunc: PPsP PPss dlvar: PPs does: IPp IPs downcase: Ss
  elements: IP enable_preemption: - encoding: Is encodingname: Si end: - eq: iil nnl Pil Pnl PPl
  Psl ssl eq_addr: PPl ssl eq_num: PPl eq_str: PPl err: I S Si errorsoff: i errorson: i escape:
  SS exists: IPk exit: i fdiv: Ii Nn Pi Pn PP Iii Nnn PPi PPn PPP fetch: Ppip Pppp Ppsp
  finalize: p find_caller_lex: Ps find_cclass: Iisii find_codepoint: Is find_dynamic_lex: Ps
  find_encoding: Is find_lex: Is Ns Ps Ss find_method: PPs find_multi: Pss find_name: Ps
  find_not_cclass: Iisii find_sub_not_null: Ps flatten_array_into: PPi flatten_hash_into: PPi
  floor: N In Nn foldcase: Ss freeze: SP gc_debug: i ge: iil nnl Pil Pnl PPl Psl ssl ge_num: PPl
  ge_str: PPl get_addr: IP get_class: Pp Ps get_context: P get_global: Ps Pps get_hll_global: Ps
  Pps get_hll_namespace: P Pp get_id: Ip get_label: IP get_namespace: P Pp get_params: *
  get_repr: SP get_results: * get_root_global: Ps Pps get_root_namespace: P Pp getattribute: PPs
  PPps getinterp: P getprop: PPs PsP getstderr: P getstdin: P getstdout: P gt: iil nnl Pil Pnl
  PPl Psl ssl gt_num: PPl gt_str: PPl if: il nl Pl sl if_null: Pl Sl inc: I N P index: Iss Issi
  inspect: Pp Pps interpinfo: Ii Pi Si invoke: PP invokecc: P PP is_cclass: Iisi is_inf_or_nan:
  In isa: IPp IPs iseq: Iii Inn IPP Iss isfalse: IP isge: Iii Inn IPP Iss isgt: Iii Inn IPP Iss
  isle: Iii Inn IPP Iss islt: Iii Inn IPP Iss isne: Iii Inn IPP Iss isntsame: IPP Iss isnull: Ip
  Is issame: IPP Iss istrue: IP iter: PP join: SsP jump: l le: iil nnl Pil Pnl PPl Psl ssl
  le_num: PPl le_str: PPl length: Is load_bytecode: s Ps load_language: s loadlib: Ps Psp
  local_branch: Pl local_return: P lsr: Ii Iii lt: iil nnl Pil Pnl PPl Psl ssl lt_num: PPl
  lt_str: PPl mod: Ii Nn Pi Pn PP Iii Nnn PPi PPn PPP morph: Pp mul: Ii Nn Pi Pn PP Iii Nnn PPi
  PPn PPP ne: iil nnl Pil Pnl PPl Psl ssl ne_addr: PPl ssl ne_num: PPl ne_str: PPl
  needs_destroy: P neg: I N P Ii Nn PP new: S Pp Ps Ppi Ppp Psi Psp new_call_context: P
  new_callback: PPPs newclass: Pp Ps newclosure: PP noop: - not: I P Ii PP null: I N P S or: Iii
  PPP ord: Is Isi pass: - peek_exception: P pin: S pop: IP NP PP SP pop_eh: - pop_upto_eh: p
  print: i n P s Pi Pn PP Ps profile: i prophash: PP push: Pi Pn PP Ps push_eh: l P receive: P
  register: P removeattribute: Ps removeparent: PP repeat: Pi PP PPi PPP Ssi replace: Ssiis
  result_info: P rethrow: P returncc: - rindex: Iss Issi root_new: Pp Ppi Ppp runinterp: Pl say:
  i n P s schedule: P schedule_local: P set: Ii In IP Is Ni Nn NP Ns Pi Pn Pp Ps Si Sn SP Ss IPk
  NPk Pki Pkn PkP Pks PPk SPk set_addr: Il Pl set_args: * set_global: sP psP set_hll_global: sP
  psP set_label: Pl set_result_info: p set_returns: * set_root_global: sP psP set_runcore: s
  setattribute: PsP PpsP setprop: PsP setref: PP shift: IP NP PP SP shl: Ii Iii shr: Ii Iii
  sleep: i n slurp_array_from: PPi spawnw: IP Is splice: PPii split: Pss sprintf: PPP SsP sqrt:
  Nn store_dynamic_lex: sP store_lex: si sn sP ss stringinfo: Isi sub: Ii Nn Pi Pn PP Iii Nnn
  PPi PPn PPP subclass: Pp Ps Ppp Pps Psp Pss substr: Ssi SPii Ssii sweep: i sweepoff: -
  sweepon: - tailcall: P tailcallmethod: PP Ps terminate: - thaw: Ps throw: P PP time: I N
  titlecase: Ss trace: i trans_encoding: Ssi trap: - typeof: PP SP unless: il nl Pl sl
  unless_null: Pl Sl unpin: S unregister: P unshift: Pi Pn PP Ps upcase: Ss vivify: Ppip Pppp
  Ppsp wait: p warningsoff: i warningson: i xor: Iii PPP yield: -`;

/** By the name that `.loadlib` takes. */
export const LIBRARY_SIGNATURES: Readonly<Record<string, string>> = {
  bit_ops: `
    band: Pi PP PPi PPP bands: PP Ps PPP PPs Sss bnot: I P Ii PP bnots: P PP Ss bor: Pi PP PPi
    PPP bors: PP Ps PPP PPs Sss bxor: Pi PP PPi PPP bxors: PP Ps PPP PPs Sss lsr: Pi PP PPi PPP
    rot: Iiii shl: Pi PP PPi PPP shr: Pi PP PPi PPP`,
  debug_ops: `
    backtrace: - debug_break: - debug_init: - debug_load: s debug_print: - getfile: S getline: I`,
  io_ops: `
    close: P fdopen: Pis lstat: Isi open: Ps Pss peek: S SP printerr: i n P s read: Si SPi
    readline: SP seek: Pii Piii setstderr: P setstdin: P setstdout: P stat: Isi tell: IP IIP`,
  math_ops: `
    cmod: Iii Nnn PPi PPn PPP rand: I N Ii Nn Iii Nnn srand: i n`,
  obscure_ops: `
    covers: Nn exsec: Nn fact: Ii Ni gcd: Iii hav: Nn lcm: Iii vers: Nn`,
  sys_ops: `
    decodelocaltime: Pi decodetime: Pi gmtime: Si localtime: Si sysinfo: Ii Si`,
  trans_ops: `
    acos: Nn acot: Nn asec: Nn asin: Nn atan: Nn Nnn cos: Nn cosh: Nn cot: Nn coth: Nn csc: Nn
    exp: Nn ln: Nn log10: Nn log2: Nn pow: Nni Nnn PPi PPn PPP sec: Nn sech: Nn sin: Nn sinh: Nn
    tan: Nn tanh: Nn`,
};
