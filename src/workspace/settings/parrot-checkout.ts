import { join } from 'node:path';
import type { Override } from '../../config/layer.js';
import { matchesAny } from '../../config/patterns.js';
import { InputError } from '../../source/errors.js';
import type { Language } from '../../source/file-type.js';
import { PARROT_MARKER } from '../discovery/roots.js';
import type { FullCheckout } from '../git/sparse.js';
import { textIfAny } from '../io/read.js';

/** The scripts that keep a list of files to skip, and the rule that each stands for. */
const SKIP_LISTS = {
  'linelength.t': 'line-length',
  'trailing_space.t': 'no-trailing-space',
  'c_function_docs.t': 'function-docs',
};

/** Skipped by `copyright.t` in its code rather than by a list. */
const WITHOUT_NOTICE = ['/docs/book/**/*.pod', '!README.pod', '/t/tools/install/testlib/docs/'];

/** What a Parrot checkout exempts from its standard, read from the checkout's own lists. */
export class ParrotCheckout {
  readonly overrides: readonly Override[];
  private readonly exempt: Partial<Record<Language, readonly string[]>>;

  private constructor(distribution: string, read: (path: string) => string | undefined) {
    this.exempt = {
      c: wordList(distribution, 'is_c_exemption'),
      perl: wordList(distribution, 'get_perl_exemption_regexp'),
    };
    this.overrides = [
      ...Object.entries(SKIP_LISTS).map(([script, rule]) => ({
        files: dataSection(read(`t/codingstd/${script}`) ?? ''),
        rules: { [rule]: 'off' as const },
      })),
      { files: WITHOUT_NOTICE, rules: { copyright: 'off' } },
    ];
  }

  /** Throws an `InputError` if a list cannot be read, since exempt files would then be fixed. */
  static at(root: string, files: FullCheckout): ParrotCheckout | undefined {
    const read = (name: string): string | undefined => {
      const path = join(root, name);
      const contents = files.contents(path);
      if (contents || !files.isLeftOut(path)) return textIfAny(contents?.bytes);
      throw new InputError(
        `${name} lists the files that Parrot exempts, but this clone has not fetched it; run \`git sparse-checkout add lib/Parrot t/codingstd\``,
      );
    };
    const distribution = read(PARROT_MARKER);
    return distribution === undefined ? undefined : new ParrotCheckout(distribution, read);
  }

  /** Why a file is left out altogether, if it is. */
  exemption(path: string, language: Language): string | undefined {
    if (path.startsWith('ext/')) return 'vendored in ext/';
    const list = this.exempt[language];
    return list && matchesAny(list, path) ? `exempt in ${PARROT_MARKER}` : undefined;
  }
}

/** The first `qw{ }` list of a Perl sub, as patterns from the root. */
function wordList(perl: string, sub: string): string[] {
  const start = perl.indexOf(`sub ${sub}`);
  const [body = ''] = start < 0 ? [] : perl.slice(start + 1).split(/^\s*sub /m, 1);
  const words = /\bqw\s*[{(]([^})]*)/.exec(body)?.[1] ?? '';
  return words.split(/\s+/).flatMap((word) => (word ? `/${word}` : []));
}

function dataSection(perl: string): string[] {
  const [, data = ''] = perl.split(/^__DATA__$/m);
  return data.split('\n').flatMap((line) => (/^[^#\s]/.test(line) ? `/${line.trim()}` : []));
}
