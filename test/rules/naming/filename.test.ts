import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const file = (path, options = {}) => ({ name: path, path, options, code: '\n' });
const says = (level, words) => ({ level, line: 1, message: expect.stringContaining(words) });

testRule('filename', {
  valid: [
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
