import { testRule } from '../../support/rule-tester.js';

const pod = (...paragraphs) => `/*\n\n${[...paragraphs, '=cut'].join('\n\n')}\n\n*/\n`;
const NAME = '=head1 NAME\n\na.c - A';

testRule('file-docs', {
  valid: [
    pod(NAME, '=head1 DESCRIPTION', 'Text.'),
    pod('=head1 Stacks', '=head2 Description', 'Text.'),
    pod('=head1 Stacks', 'Text.'),
    pod(NAME, '=head1 DESCRIPTION', '=head2 Functions', 'Text.'),
    { path: 'a.ops', code: `${NAME}\n\n=head1 OVERVIEW\n\nText.\n\n=cut\n` },
    { path: 'a.h', code: 'int a;\n' },
    { path: 'a_c.in', code: 'int a;\n' },
  ],
  invalid: [
    { code: '/* =head1 NAME */\nint a;\n', findings: [{ line: 1 }] },
    { path: 'a.pmc', code: 'pmclass A {\n}\n', findings: [{ line: 1 }] },
    { code: pod(NAME), findings: ['=head1 NAME'] },
    { code: pod('=head1 DESCRIPTION', 'Text.'), findings: ['=head1 DESCRIPTION'] },
    {
      code: pod(NAME, '=head1 DESCRIPTION', '=head1 SEE ALSO', 'Text.'),
      findings: ['=head1 DESCRIPTION'],
    },
  ],
});

const sections = (...titles) =>
  `${titles.map((title) => `=head1 ${title}\n\nText.\n\n`).join('')}=cut\n`;

testRule('file-docs', {
  valid: [
    `/*\n\n${sections('NAME', 'SYNOPSIS', 'DESCRIPTION', 'NOTES', 'SEE ALSO')}*/\n`,
    { path: 'a.pir', code: '.sub a\n.end\n' },
    { path: 'a.pir', code: sections('NAME', 'DESCRIPTION'), options: { pir: true } },
  ],
  invalid: [
    {
      code: `/*\n\n${sections('NAME', 'DESCRIPTION', 'SYNOPSIS')}*/\n`,
      findings: [{ text: '=head1 SYNOPSIS', level: 'may' }],
    },
    {
      name: 'the order as no more than a should, where the rule is set to must',
      code: `/*\n\n${sections('NAME', 'DESCRIPTION', 'SYNOPSIS')}*/\n`,
      level: 'must',
      findings: [{ text: '=head1 SYNOPSIS', level: 'should' }],
    },
    { path: 'a.pir', code: '.sub a\n.end\n', options: { pir: true }, findings: [{ line: 1 }] },
  ],
});
