import { GROUPS, type Rule } from '../engine/rule.js';
import { fixesOf, ruleMarkdown } from './rule-help.js';

const OPENING = `<!-- Written by \`npm run generate\` from the rules under src/rules. Edit those, not this. -->

# Rules

Levels are pdd07's own: \`must\` is an error, \`should\` a warning and \`may\` a note. An opt-in rule is
off until it is configured, or selected by its id. \`--fix\` applies safe fixes, and
\`--fix --unsafe-fixes\` the unsafe ones too. \`parrot-lint explain RULE\` prints a rule's section.

In examples, \`·\` is a space at the end of a line, \`→\` a tab and \`␍\` a carriage return.
`;

/** The rule reference: a table for each group, then each rule's page. */
export function reference(rules: readonly Rule[]): string {
  const groups = GROUPS.map((name) => ({
    name,
    members: rules.filter(({ group }) => group === name),
  })).filter(({ members }) => members.length > 0);
  return [
    OPENING,
    ...groups.map(({ name, members }) => `## ${name}\n\n${table(members)}`),
    '## Every rule in full\n',
    ...groups.flatMap(({ members }) => members.map((rule) => ruleMarkdown(rule, 3))),
  ].join('\n');
}

function table(rules: readonly Rule[]): string {
  const rows = rules.map((rule) => [
    `[\`${rule.id}\`](#${rule.id})`,
    rule.optIn ? `${rule.level}, opt-in` : rule.level,
    fixesOf(rule),
    rule.docs.summary.replaceAll('|', '\\|'),
  ]);
  return [['Rule', 'Level', 'Fix', 'Asks for'], ['---', '---', '---', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
}
