import { testRule } from '../../support/rule-tester.js';

const OP = 'inline op add(out INT, in INT) :base_core {\n}\n';
const ops = (code) => ({ path: 'a.ops', code });
const documented = (item) => ops(`=item ${item}\n\nText.\n\n=cut\n\n${OP}`);

testRule('op-docs', {
  valid: [
    {
      path: 'a.ops',
      code: '/*\n\n=item twice(count)\n\nDoubles it.\n\n=cut\n\n*/\nop twice(out INT, in INT) {\n}\n',
    },
    documented('B<add>(out INT,in INT)'),
    documented('C<add(out INT, in INT /* step */)>'),
    documented('B<add>(in NUM)\n=item B<add>(out INT, in INT)'),
    documented('add()'),
    ops(`/*\n\n=item add\n\n=cut\n\n*/\n${OP}`),
    ops(`# ${OP.replace('\n', '')}=pod\n\n${OP}\n=cut\n`),
    ops('op DELETED_add(in INT) {\n}\nint helper(void) {}\n'),
    'typedef int op;\nop add(int a) {}\n',
  ],
  invalid: [
    { ...ops(OP), findings: ['add'] },
    { ...documented('B<add_all>(out INT, in INT)'), findings: ['add'] },
    {
      ...documented('B<add>(out NUM, in NUM)'),
      findings: [{ message: 'Document this op with a POD `=item B<add>(out INT, in INT)`' }],
    },
  ],
});
