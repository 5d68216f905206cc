/** The guards of the headers that Parrot installs. */
const PARROT_GUARDS = new Set(
  `ALARM API ATOMIC CACHES CCLASS COMPILER CONFIG CONTEXT CORE_PMCS CORE_TYPES DATATYPES
  DISASSEMBLE DYNEXT ENCODING ENUMS EVENTS EXCEPTIONS EXIT EXTEND EXTEND_VTABLE FEATURE GC_API
  GC_LIST GLOBAL GLOBAL_SETUP HASH HAS_HEADER HLL IMAGEIO INTERPRETER INTER_CALL IO KEY
  LIBRARY LONGOPT MEMORY MISC MMD NAMEALIAS NCI OO OO_PRIVATE OP OPLIB OPSENUM PACKFILE PARROT
  PBCVERSION PDB PLATFORM_INTERFACE PMC PMC_FREEZE POBJ POINTER_ARRAY RUNCORE_API
  RUNCORE_PROFILING RUNCORE_SUBPROF SCHEDULER SCHEDULER_PRIVATE SETTINGS STRING STRING_FUNCS
  SUB THREAD THR_NULL THR_PTHREAD THR_WINDOWS TRACE VTABLE VTABLES WARNINGS`
    .split(/\s+/)
    .map((name) => `PARROT_${name}_H_GUARD`),
);

/** The guard to suggest for a header. */
export function guardName(path: string, prefix: string, suffix: string): string {
  const words = path
    .replace(/^(?:.*\/)?include\/(?:parrot\/)?|^(?:\.*\/)+|\.in$/g, '')
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, '_');
  const name = `${prefix}${words}${suffix}`.replace(/^(?=\d)/, 'H_');
  // With Parrot's guard, a project's own `config.h` would hide `parrot/config.h`.
  const hidesParrots = PARROT_GUARDS.has(name) && !path.includes('include/parrot/');
  return hidesParrots ? `${prefix}LOCAL_${words}${suffix}` : name;
}
