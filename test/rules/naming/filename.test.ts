import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const file = (path, options = {}) => ({ name: path, path, options, code: '\n' });
const TEST = { code: '#!parrot\n' };
const LIBRARY = { code: ".namespace ['Text'; 'Wrap']\n" };
const says = (level, words) => ({ level, line: 1, message: expect.stringContaining(words) });

testRule('filename', {
  valid: [
    { ...file('t/01-load.t'), ...TEST },
    file('t/pir/02-calls.pir'),
    { ...file('Text/Wrap.pir'), ...LIBRARY },
    file('library/Config/JSON.pir'),
    file('Odd-Folder.d/call_stack.c'),
    file(`${'a'.repeat(30)}.c`),
    file('README.pod'),
    file('docs/ch01-intro.pod'),
    file('lib/Parrot/Config.pm'),
    file('config/Config_pm.in'),
    file('src/Call-Stack.old.c', { discourage: [] }),
    file(`${'a'.repeat(40)}.c`, { maxLength: 64 }),
  ],
  invalid: [
    { ...file('t/01-load.t', { strict: true }), ...TEST, findings: [says('should', 'not `-`')] },
    { ...file('t/load.old.t'), ...TEST, findings: [says('should', 'dot')] },
    {
      ...file('Text/Wrap.pir', { strict: true }),
      ...LIBRARY,
      findings: [says('should', 'lower case')],
    },
    { ...file('src/Fold.pir'), ...LIBRARY, findings: [says('should', 'lower case')] },
    { ...file('a+b.pir'), findings: [says('must', '`+`')] },
    { ...file('café.pod'), findings: [says('must', '`é`')] },
    { ...file('a\tb.c'), findings: [says('must', 'U+0009')] },
    { ...file(`${'a'.repeat(31)}.c`), findings: [says('must', 'from 33 characters to 32')] },
    { ...file('Stack.pmc'), findings: [says('should', 'lower case')] },
    { ...file('call-stack.ops'), findings: [says('should', 'not `-`')] },
    {
      ...file('Call-Stack.old.c', { discourage: ['second-dot'] }),
      findings: [says('should', 'dot')],
    },
  ],
});
