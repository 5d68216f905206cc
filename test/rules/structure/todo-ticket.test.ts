import { testRule } from '../../support/rule-tester.js';

testRule('todo-ticket', {
  valid: [
    '/* XXX GH #12 */\n/* XXX (TT#3) */\n/* RT 45: XXX */\n/* XXX see https://example.org/issues/6 */\n',
    '/* XXX this leaks,\n * see #12 */\n',
    'const char *s = "TODO";\nint XXX;\n#define M FIXME\n',
    '/* GET_XXX, XXXX, docs/TODO, TODO.txt, F<TODO>, todo */\n',
    { code: '/* XXX */\n', options: { words: ['TODO'] } },
    { code: '/* TODO #1 */\n', options: { allowedWithTicket: ['TODO'] } },
    { path: 'a.l', code: '%%\nTODO { return 1; }\n' },
  ],
  invalid: [
    { code: '/* TODO: GH #1 */ // FIXME\n', findings: ['TODO', 'FIXME'] },
    {
      code: '/* FIXME: issue #7 */\n',
      findings: [
        { message: 'Drop this `FIXME` and keep its ticket number, or if urgent write `XXX`' },
      ],
    },
    { code: '/* B<XXX> unfinished: push <XXX> */\n', findings: [{ column: 6 }] },
    { code: '/* TODO/FIXME */\n', findings: ['TODO', 'FIXME'] },
    { code: '/* XXX 64 bits */\n/* XXX #1 */\n', findings: [{ line: 1 }] },
    { code: '/* XXX\n\n\n\n\n GH #1 */\n', findings: ['XXX'] },
    { code: '/* HACK */\n', options: { words: ['HACK'] }, findings: ['HACK'] },
    { path: 'a.ops', code: '# XXX\n\n=pod\n\nTODO\n\n=cut\n', findings: ['XXX', 'TODO'] },
    { path: 'a.y', code: '%%\nsum: a /* FIXME */ ;\n', findings: ['FIXME'] },
  ],
});
