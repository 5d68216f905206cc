/* Names that an installed Parrot 8.2 supplies. */

import { LIBRARY_SIGNATURES } from './ops/signatures.js';

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const CORE_PMCS = setOf(`
  AddrRegistry Alarm ArrayIterator BigInt BigNum Boolean ByteBuffer CallContext Callback Capture
  Class Complex Continuation Coroutine Env EventHandler Exception ExceptionHandler Exporter
  FileHandle FixedBooleanArray FixedFloatArray FixedIntegerArray FixedPMCArray FixedStringArray
  Float Handle Hash HashIterator HashIteratorKey IMCCompiler ImageIOFreeze ImageIOSize
  ImageIOStrings ImageIOThaw Integer Iterator Key LexInfo LexPad ManagedStruct MappedByteArray
  MultiSub NCI NameSpace NativePCCMethod Null OS Object OpLib Opcode OrderedHash
  OrderedHashIterator PMCList PMCProxy Packfile PackfileAnnotation PackfileAnnotations
  PackfileBytecodeSegment PackfileConstantTable PackfileDebug PackfileDirectory PackfileOpMap
  PackfileRawSegment PackfileSegment PackfileView ParrotInterpreter ParrotLibrary Pointer Proxy
  Ptr PtrBuf PtrObj ResizableBooleanArray ResizableFloatArray ResizableIntegerArray
  ResizablePMCArray ResizableStringArray Role Scheduler SchedulerMessage Sockaddr Socket String
  StringBuilder StringHandle StringIterator StructView Sub Task Timer UnManagedStruct Undef`);

/** What `:vtable` can override. */
export const VTABLE_FUNCTIONS = setOf(`
  absolute add add_attribute add_float add_int add_method add_parent add_role add_vtable_override
  assign_pmc assign_string_native clone clone_pmc cmp cmp_num cmp_pmc cmp_string concatenate
  concatenate_str decrement defined defined_keyed defined_keyed_int defined_keyed_str delete_keyed
  delete_keyed_int delete_keyed_str destroy divide divide_float divide_int does does_pmc elements
  exists_keyed exists_keyed_int exists_keyed_str find_method floor_divide floor_divide_float
  floor_divide_int freeze get_attr_keyed get_attr_str get_bool get_class get_integer
  get_integer_keyed get_integer_keyed_int get_integer_keyed_str get_iter get_namespace get_number
  get_number_keyed get_number_keyed_int get_number_keyed_str get_pmc get_pmc_keyed
  get_pmc_keyed_int get_pmc_keyed_str get_pointer get_pointer_keyed get_pointer_keyed_int
  get_pointer_keyed_str get_repr get_string get_string_keyed get_string_keyed_int
  get_string_keyed_str hashvalue i_absolute i_add i_add_float i_add_int i_concatenate
  i_concatenate_str i_divide i_divide_float i_divide_int i_floor_divide i_floor_divide_float
  i_floor_divide_int i_modulus i_modulus_float i_modulus_int i_multiply i_multiply_float
  i_multiply_int i_neg i_repeat i_repeat_int i_subtract i_subtract_float i_subtract_int increment
  init init_int init_pmc inspect inspect_str instantiate invoke is_equal is_equal_num
  is_equal_string is_same isa isa_pmc mark modulus modulus_float modulus_int morph multiply
  multiply_float multiply_int name neg pop_float pop_integer pop_pmc pop_string push_float
  push_integer push_pmc push_string remove_attribute remove_method remove_parent remove_role
  remove_vtable_override repeat repeat_int set_attr_keyed set_attr_str set_bool set_integer_keyed
  set_integer_keyed_int set_integer_keyed_str set_integer_native set_number_keyed
  set_number_keyed_int set_number_keyed_str set_number_native set_pmc set_pmc_keyed
  set_pmc_keyed_int set_pmc_keyed_str set_pointer set_pointer_keyed set_pointer_keyed_int
  set_pointer_keyed_str set_string_keyed set_string_keyed_int set_string_keyed_str
  set_string_native share shift_float shift_integer shift_pmc shift_string splice substr subtract
  subtract_float subtract_int thaw thawfinish type unshift_float unshift_integer unshift_pmc
  unshift_string visit`);

/** Libraries for `.loadlib` that hold PMCs and no opcodes. */
const PMC_LIBRARIES = setOf('dynlexpad file gziphandle os rational select subproxy');

export const isParrotLibrary = (name: string): boolean =>
  Object.hasOwn(LIBRARY_SIGNATURES, name) || PMC_LIBRARIES.has(name);

/** The prefixes of a string, each with the highest character that it can hold. */
export const ENCODINGS: ReadonlyMap<string, number> = new Map([
  ['ascii', 0x7f],
  ['fixed_8', 0x7f],
  ['binary', 0xff],
  ['iso-8859-1', 0xff],
  ['ucs2', 0xffff],
  ...['utf8', 'utf16', 'ucs4', 'unicode', 'platform'].map((name) => [name, 0x10ffff] as const),
]);

/** Constants that are gone, although they match the patterns of `STANDARD_INCLUDES`. */
export const REMOVED_CONSTANTS = setOf(`
  CONTROL_LAST CONTROL_NEXT CONTROL_REDO INTERPINFO_CURRENT_METHOD INTERPINFO_CURRENT_OBJECT
  INTERPINFO_DOD_RUNS INTERPINFO_LAZY_DOD_RUNS INTERPINFO_NAMESPACE_ROOT PARROT_CGOTO_CORE
  PARROT_CGP_CORE PARROT_CGP_JIT_CORE PARROT_ERRORS_GLOBALS_FLAG PARROT_JIT_CORE PARROT_SWITCH_CORE
  PARROT_SWITCH_JIT_CORE`);

/** What is known of an include that comes with Parrot, for a project that lacks the file. */
export interface StandardInclude {
  /** Matches every macro that it may define, without the dot. */
  readonly macros: RegExp;
  /** The `pmc` variables that it declares. */
  readonly locals?: readonly string[];
}

export const STANDARD_INCLUDES: ReadonlyMap<string, StandardInclude> = new Map([
  ['call_bits.pasm', { macros: /^PARROT_ARG_/ }],
  ['cclass.pasm', { macros: /^CCLASS_/ }],
  ['cloneflags.pasm', { macros: /^PARROT_CLONE_/ }],
  ['datatypes.pasm', { macros: /^(?:DATATYPE|enum)_/ }],
  ['dlopenflags.pasm', { macros: /^Parrot_dlopen_/ }],
  ['errors.pasm', { macros: /^PARROT_ERRORS_/ }],
  ['except_severity.pasm', { macros: /^EXCEPT_/ }],
  ['except_types.pasm', { macros: /^(?:CONTROL|EXCEPTION)_/ }],
  ['fp_equality.pasm', { macros: /^fp_(?:eq|ne)(?:_ok|_pasm)?$/ }],
  ['hash_key_type.pasm', { macros: /^Hash_key_/ }],
  ['hllmacros.pir', { macros: /^(?:NL|If|IfElse|Unless|While|DoWhile|Loop|For|Foreach)$/ }],
  ['iglobals.pasm', { macros: /^IGLOBALS_/ }],
  ['interpcores.pasm', { macros: /^PARROT_\w+_CORE$/ }],
  ['interpinfo.pasm', { macros: /^INTERPINFO_/ }],
  ['iterator.pasm', { macros: /^ITERATE_/ }],
  ['libpaths.pasm', { macros: /^PARROT_LIB_/ }],
  ['longopt.pasm', { macros: /^OPTION_/ }],
  ['packfile_segments.pasm', { macros: /^PF_/ }],
  ['parrot_version.pir', { macros: /^PARROT_(?:GIT_|SHA1)/ }],
  ['signal.pasm', { macros: /^SIG[A-Z\d]+$/ }],
  ['socket.pasm', { macros: /^PIO_(?:PF|PROTO|SOCK)_/ }],
  ['stat.pasm', { macros: /^STAT_/ }],
  ['stdio.pasm', { macros: /^PIO_STD/ }],
  ['stringinfo.pasm', { macros: /^STRINGINFO_/ }],
  ['sysinfo.pasm', { macros: /^SYSINFO_/ }],
  ['test_more.pir', { macros: /^$/, locals: ['exports', 'curr_namespace', 'test_namespace'] }],
  ['timer.pasm', { macros: /^PARROT_(?:ALARM|TIMER)_/ }],
  ['tm.pasm', { macros: /^TM_/ }],
  ['warnings.pasm', { macros: /^PARROT_WARNINGS_/ }],
  ['interpdebug.pasm', { macros: /^PARROT_(?!GC_DEBUG_FLAG)\w*DEBUG/ }],
  ['interptrace.pasm', { macros: /^PARROT_\w*TRACE(?:_|$)/ }],
  ['interpflags.pasm', { macros: /^PARROT_(?:\w+_FLAGS?|IS_THREAD|THR_\w+)$/ }],
  [
    'pmctypes.pasm',
    { macros: new RegExp(`^(?:default|scalar|core_max|${[...CORE_PMCS].join('|')})$`) },
  ],
]);

export function standardIncludeNamed(name: string): StandardInclude | undefined {
  return STANDARD_INCLUDES.get(name.replace(/^(?:runtime\/parrot\/)?include\//, ''));
}
