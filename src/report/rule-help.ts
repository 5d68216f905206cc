import type { Example, OptionSpec, Rule } from '../engine/rule.js';
import { detectFileType } from '../source/file-type.js';

const WIDTH = 80;
const EXAMPLE_PATH = 'src/example.c';
const LANGUAGE_NAMES = { c: 'C', pir: 'PIR', pod: 'POD', perl: 'Perl', make: 'makefiles' };

export const fixesOf = ({ fixes = [] }: Rule): string => fixes.join(', ');

function factsOf(rule: Rule): [name: string, value: string][] {
  const facts: [string, string][] = [
    ['Group', rule.group],
    ['Level', rule.optIn ? `${rule.level}, opt-in` : rule.level],
    ['Fix', fixesOf(rule) || 'none'],
    ['Checks', rule.languages.map((language) => LANGUAGE_NAMES[language]).join(', ')],
    ['Source', rule.docs.section],
  ];
  return facts.filter(([, value]) => value);
}

function optionsOf({ options = {} }: Rule): string[] {
  return Object.entries<OptionSpec>(options).map(([name, spec]) => {
    const choices = spec.choices ? `; from ${spec.choices.map(literal).join(', ')}` : '';
    return `- \`${name}\` (default ${literal(spec.default)}${choices}): ${spec.description}`;
  });
}

const literal = (value: unknown): string =>
  `\`${JSON.stringify(value, undefined, 1).replace(/,\n */g, ', ').replace(/\n */g, '')}\``;

interface Listing {
  readonly caption: string;
  readonly path: string;
  readonly code: string;
}

export function listingsOf({ path, goodPath, bad, good, options, files = {} }: Example): Listing[] {
  const named = (name: string | undefined): string => (name ? `, in \`${name}\`` : '');
  const given = options ? `, with ${literal(options)}` : '';
  return [
    ...Object.entries(files).map(([path, code]) => ({ caption: `Given \`${path}\``, path, code })),
    { caption: `Bad${named(path)}${given}`, path: path ?? EXAMPLE_PATH, code: bad },
    { caption: `Good${named(goodPath)}`, path: goodPath ?? path ?? EXAMPLE_PATH, code: good },
  ];
}

/** Code with a visible sign for each character that a page would hide or lose, such as a tab. */
export function visible(code: string): string {
  return code
    .replace(/ +$/gm, (spaces) => '·'.repeat(spaces.length))
    .replaceAll('\t', '→   ')
    .replaceAll('\r', '␍')
    .replaceAll('\ufeff', '<BOM>')
    .replace(/\n$/, '');
}

/** A rule's page for a terminal. */
export function ruleText(rule: Rule): string {
  const { summary, reason, examples } = rule.docs;
  const options = optionsOf(rule);
  return joined([
    wrapped(`${rule.id}: ${summary}`),
    factsOf(rule)
      .map(([name, value]) => `  ${`${name}:`.padEnd(8)}${value}`)
      .join('\n'),
    wrapped(reason),
    options.length > 0 ? `Options:\n${wrapped(options.join('\n'))}` : '',
    ...examples
      .flatMap(listingsOf)
      .map(({ caption, code }) => `${caption}:\n\n${visible(code).replace(/^(?=.)/gm, '    ')}`),
  ]);
}

/** A rule's page in Markdown, under a heading of the given depth. */
export function ruleMarkdown(rule: Rule, depth: number): string {
  const { summary, reason, examples } = rule.docs;
  const options = optionsOf(rule);
  return joined([
    `${'#'.repeat(depth)} ${rule.id}`,
    `${summary}.`,
    factsOf(rule)
      .map(([name, value]) => `**${name}:** ${value}`)
      .join(' · '),
    reason,
    options.length > 0 ? `Options:\n\n${options.join('\n')}` : '',
    ...examples.flatMap(listingsOf).map(({ caption, path, code }) => {
      const language = detectFileType(path, code)?.language ?? '';
      return `${caption}:\n\n\`\`\`${language}\n${visible(code)}\n\`\`\``;
    }),
  ]);
}

const joined = (blocks: readonly string[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;

/** Breaks long lines of prose between words, keeping the items of a list indented. */
function wrapped(prose: string): string {
  return prose.replace(/^[^\s|].*/gm, (paragraph) => {
    const indent = paragraph.startsWith('- ') ? '  ' : '';
    const [first = '', ...words] = paragraph.match(/(?:`[^`]*`|\S)+/g) ?? [];
    const lines: string[] = [];
    let line = first;
    for (const word of words) {
      if (line.length + 1 + word.length <= WIDTH) line += ` ${word}`;
      else {
        lines.push(line);
        line = indent + word;
      }
    }
    return [...lines, line].join('\n');
  });
}
