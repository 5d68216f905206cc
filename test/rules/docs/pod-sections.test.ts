import { testRule } from '../../support/rule-tester.js';

testRule('pod-sections', {
  valid: [
    '/*\n=head1 Notes for authors\n\n=item AUTHOR\n\n=head2 Disclaimer\n\n=cut\n*/\n',
    '/* =head1 AUTHOR */\nchar *a = "\\\n=head1 AUTHOR";\n',
    { path: 'a.pod', code: '=head1 AUTHOR\n' },
    { path: 'a.pl', code: 'print <<END;\n\n=head1 AUTHOR\n\nEND\n' },
    { path: 'languages/a/a.pir', code: '=head1 AUTHOR\n' },
  ],
  invalid: [
    { code: '/*\n=head1 AUTHORS\nText.\n\n=cut\n*/\n', findings: ['=head1 AUTHORS'] },
    { path: 'a.ops', code: '=head2 Licence\n\n=cut\n', findings: ['=head2 Licence'] },
    { path: 'a.pm', code: '__END__\n\n=head1 COPYRIGHT AND LICENSE\n', findings: [{ line: 3 }] },
    { path: 'languages/a/a.pir', code: '=head1 COPYRIGHT\n', findings: [{ line: 1 }] },
  ],
});

const AUTHORED = { path: 'src/a.pir', code: '=head1 AUTHOR\n\nThe team.\n\n=cut\n' };

testRule('pod-sections', {
  valid: [{ ...AUTHORED, files: { 'setup.pir': '' } }],
  invalid: [
    {
      ...AUTHORED,
      files: { 'Configure.pl': '', 'include/parrot/parrot.h': '' },
      findings: [{ line: 1 }],
    },
  ],
});
