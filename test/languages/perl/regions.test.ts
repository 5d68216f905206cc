import { expect, test } from 'vitest';
import { perlRegions } from '../../../src/languages/perl/regions.js';
import { SourceText } from '../../../src/source/source-text.js';

const regions = (code) =>
  perlRegions(new SourceText(code)).map(
    ({ kind, start, end, isClosed }) =>
      `${isClosed ? '' : 'open '}${kind}:${code.slice(start, end)}`,
  );

test.each([
  ["f(<<'A B', <<C);\n1\nA B\n2\nC\n3;\n", ['heredoc:1\nA B', 'heredoc:2\nC']],
  ['print <<~E;\n  a\n  E\n', ['heredoc:  a\n  E']],
  ['print $out <<E;\n__END__\nE\n', ['heredoc:__END__\nE']],
  ['print << "E";\na\n', ['open heredoc:a\n']],
  ['=pod\n\n<<A\n\n=cut\n__DATA__\n<<B\n', ['pod:=pod\n\n<<A\n\n=cut', 'data:__DATA__\n<<B\n']],
  ["s/<<NAME>>/a/; f(q{<<Can't});\n", []],
  ['=cut\n1;\n', ['open pod:=cut\n1;\n']],
  ['$a = 1<<BITS; # <<A\n$b = "<<B" . \'<<C\';\n$c = $d << 2;\n', []],
])('the regions of %j', (code, expected) => {
  expect(regions(code)).toEqual(expected);
});
