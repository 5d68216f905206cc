import { testRule } from '../../support/rule-tester.js';

const pod = (...paragraphs) => ({ path: 'a.pod', code: `${paragraphs.join('\n\n')}\n` });

testRule('pod-syntax', {
  valid: [
    '/*\n=over\n\n=cut\n*/\nint a\n=b;\n/*\n=item f\n\n=back\n\n=cut\n*/\n',
    '/*\n=item f\n\n=cut\n*/\n/*\n=======\n*/\n',
    pod('=over', '=over', '=back', '=back', '=head0 A'),
    pod('=begin table', '=row', '=over', '=begin PIR', '=end PIR', '=end table'),
    pod('=for author', 'Text.', '=end for'),
    pod('=pod', 'Text\n=goes on'),
    { ...pod('=note A'), options: { commands: ['note'] } },
    { path: 'a.pl', code: 'use v6;\n=begin pod\n=TITLE A\n=end pod\n' },
    { path: 'a.pl', code: '=over\n\n=back\n\n=cut\n$sample = q{\n\n=item a\n\n};\n' },
    { path: 'a.pir', code: 'print <<"END"\n=over\nEND\n' },
  ],
  invalid: [
    { ...pod('=over', '=over', '=back'), findings: [{ text: '=over', line: 1 }] },
    {
      ...pod('=head1 A', '=back', 'Text.'),
      findings: ['=back'],
      output: pod('=head1 A', 'Text.').code,
    },
    {
      ...pod('=head1 A', '=item a', '=back'),
      findings: ['=back'],
      output: pod('=head1 A', '=over 4', '=item a', '=back').code,
    },
    {
      ...pod('=pod', '=item a', '=item b', '=head1 A', '=over', '=back'),
      findings: [{ text: '=item', line: 3 }],
      output: pod('=pod', '=over 4', '=item a', '=item b', '=back', '=head1 A', '=over', '=back')
        .code,
    },
    {
      ...pod('=over', '=item a', '=head1 A', '=back', 'Text.'),
      findings: ['=over'],
      output: pod('=over', '=item a', '=back', '=head1 A', 'Text.').code,
    },
    { ...pod('=over', '=item a', '=head1 A', '=item b', '=back'), findings: ['=over'] },
    { ...pod('=over', '=item a\n=back', '=cut'), findings: ['=over'] },
    { code: '/*\n=head1 A\n*/\n', findings: ['*/'], output: '/*\n=head1 A\n\n=cut\n\n*/\n' },
    { ...pod('=over', '=item a\n=back'), findings: ['=over'] },
    { ...pod('=begin PIR', '=iterm a'), findings: ['=begin', '=iterm'] },
    { ...pod('=begin PIR', '=end PASM'), findings: ['=end'] },
    { ...pod('=pod', '=end PIR'), findings: ['=end'] },
    { path: 'a.pir', code: '=head A\n\n=cut\n', findings: ['=head'] },
    {
      path: 'a.ops',
      code: '=over\n\n=cut\n',
      findings: ['=over'],
      output: '=over\n\n=back\n\n=cut\n',
    },
    {
      code: 'int a;\n/*\n\n=cut\n\n*/\n\nint b;\n',
      findings: ['=cut'],
      output: 'int a;\nint b;\n',
    },
    { code: '/*\nText.\n=cut\n*/\n', findings: ['=cut'] },
    { code: '/*\n=item f\n\n*/\n', findings: ['*/'] },
    { path: 'a.pmc', code: '/*\n=head1 A\n\n =cut\n*/\n', findings: ['*/'] },
  ],
});

const TWICE = '=head1 A\n\n=cut\n\n=cut\n\n';

testRule('pod-syntax', {
  valid: [{ path: 'a.pl', code: 'print <<END;\n=cut\nEND\n' }],
  invalid: [
    { path: 'a.pod', code: TWICE, findings: [{ line: 5 }], output: '=head1 A\n\n=cut\n\n' },
    ...[
      ['a.pl', 'print 1;\n'],
      ['a.pir', '.sub a\n.end\n'],
    ].map(([path, code]) => ({
      path,
      code: TWICE + code,
      findings: [
        {
          line: 5,
          message: 'Remove this `=cut`: no POD is open, and the code after it is skipped as POD',
        },
      ],
    })),
  ],
});
