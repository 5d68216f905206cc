import { testRule } from '../../support/rule-tester.js';

const pir = (code) => ({ path: 'a.pir', code });

testRule('sub-docs', {
  valid: [
    pir('# Adds.\n\n.sub add\n.end\n'),
    pir("=item C<add(a, b)>\n\n=cut\n\n.namespace []\n.sub 'add' :method\n.end\n"),
    pir(".sub '' :anon\n.end\n.sub inner :outer('add')\n.end\n"),
    { path: 't/a.t', code: '#!./parrot\n.namespace []\n.sub main\n.end\n' },
  ],
  invalid: [
    {
      ...pir('# Adds.\n.sub add\n    # Inside.\n.end # Beside.\n\n.sub "sub"\n.end\n'),
      findings: ['"sub"'],
    },
  ],
});
