import { testRule } from '../../support/rule-tester.js';

const FILES = {
  'src/gc/gc_private.h': '/* Shared with the Arena PMC. */\n',
  'src/gc/api.c': '#include "pmc/pmc_pool.h"\n',
  'include/parrot/oo_private.h': '',
  'src/a_private.h': '',
  'src/b_private.h': '',
};
const from = (path, header, more = {}) => ({
  name: `${header} from ${path}`,
  path,
  code: `#include "${header}"\n`,
  files: FILES,
  ...more,
});
const outside = (path, header) => from(path, header, { findings: [`"${header}"`] });
const GC = '../gc/gc_private.h';

testRule('private-header', {
  valid: [
    from('src/gc/sweep.c', 'gc_private.h'),
    from('src/gc/pools/fixed.c', '../gc_private.h'),
    from('src/ops/gc.ops', GC),
    from('src/pmc/arena.pmc', GC),
    from('src/pmc/pool.pmc', GC),
    from('src/oo.c', 'parrot/oo_private.h'),
    from('src/pmc/class.pmc', 'parrot/oo_private.h'),
    from('src/other.c', 'a_private.h'),
    from('src/io/api.c', 'absent_private.h'),
    from('src/net/api.c', GC, { options: { members: { 'src/net/': 'io gc' } } }),
    from('src/io/api.c', GC, {
      code: `/* HEADERIZER HFILE: src/gc/gc_private.h */\n#include "${GC}"\n`,
    }),
    from('src/io/quoted.c', GC, {
      code: `/*\n#include "${GC}"\n*/\n#if 0\n#include "${GC}"\n#endif\n`,
    }),
  ],
  invalid: [
    outside('src/io/api.c', GC),
    outside('src/io/api.c', 'gc_private.h'),
    outside('src/pmc/hash.pmc', GC),
    outside('src/ops/math.ops', GC),
    outside('src/pool.c', 'parrot/oo_private.h'),
    outside('include/parrot/parrot.h', 'oo_private.h'),
    outside('src/b_util.c', 'a_private.h'),
  ],
});
