import { describe, expect, test } from 'vitest';
import { podOf } from '../../../src/languages/pod/pod-of.js';
import { documentOf } from '../../support/engine.js';

function commands(code, path) {
  return podOf(documentOf(code, path)).commands.map(({ start, end }) => code.slice(start, end));
}

describe('the POD scanner', () => {
  test('gives each command its argument and the paragraphs below it', () => {
    const code = 'ignored\n=item  C<a\nb> \n\nOne\ntwo.\n \n    verbatim\n\n=cut\nignored\n';
    const { blocks } = podOf(documentOf(code, 'a.pod'));
    expect(blocks).toMatchObject([{ start: 8, end: code.indexOf('=cut') + 4, isCut: true }]);
    const [item] = blocks[0].commands;
    expect(item).toMatchObject({ name: 'item', argument: 'C<a\nb>', argumentStart: 15 });
    expect(code.slice(item.body.start, item.body.end)).toBe('\nOne\ntwo.\n \n    verbatim\n\n');
  });

  test('needs a blank line above every command but the first and =cut', () => {
    expect(commands('=pod\n\ntext\n=item no\n\n=item yes\n=cut\n=head1 A', 'a.pod')).toEqual([
      '=pod',
      '=item yes',
      '=cut',
      '=head1 A',
    ]);
  });

  test('ends a block with its comment', () => {
    const code = '/*\n=head1 A\n\ntext */\nint a\n=b;\n/*\n=pod\n\n=cut\n*/\n';
    expect(podOf(documentOf(code)).blocks).toMatchObject([
      { isCut: false, isInComment: true, end: code.indexOf('*/') },
      { isCut: true, isInComment: true },
    ]);
  });

  test.each([
    ['a.ops', '=head1 A\n\n=cut\n\n/*\n=item B\n\n=cut\n*/\n=back\n'],
    ['a.pmc', '=head1 A\n\n=cut\npmclass A {\n/*\n=item B\n\n=cut\n*/\n}\n=back\n'],
    ['a.pir', '=head1 A\n\n=cut\n=item B\n\n=cut\nprint <<"E"\n=head1 No\nE\n=back\n'],
    ['a.pl', '=head1 A\n\n=cut\nf(<<A, <<"B");\nA\n=no\nB\n=item B\n\n=cut\n__END__\n=back\n'],
  ])('reads %s in order, without heredocs', (path, code) => {
    expect(commands(code, path)).toEqual(['=head1 A', '=cut', '=item B', '=cut', '=back']);
  });

  test('finds none in a grammar or a makefile', () => {
    expect(commands('%%\n=a { b(); }\n', 'a.l')).toEqual([]);
    expect(commands('A \\\n=b\n', 'makefiles/a.in')).toEqual([]);
  });
});
