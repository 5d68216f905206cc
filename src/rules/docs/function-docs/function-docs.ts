import { defineRule, type RuleContext, unsafeFix } from '../../../engine/rule.js';
import {
  type CodeItem,
  codeItemOf,
  itemsFor,
  itemText,
  nearestItem,
  signatureText,
  spellingsOf,
  spells,
  withoutAttributes,
  withoutMacros,
} from '../../../languages/c/pod-item.js';
import { type Heading, headingsOf } from '../../../languages/c/recognize/headings.js';
import { tokenBefore } from '../../../languages/c/token.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import { headerizerSkips } from '../../../project/c/headerizer/definitions.js';
import { partitionPoint, replace } from '../../../source/span.js';
import { emptyItems } from '../shared/descriptions.js';
import { newItem } from './new-item.js';

type Options = { match: string; members: boolean };
type Context = RuleContext<Options>;

const LIST = '/*\n\n=over 4\n\n=cut\n\n*/\n\n';
const BODY = '\n{\n    return hash->entries;\n}\n';
const documented = (item: string, heading: string): string =>
  `/*\n\n=item C<${item}>\n\nCounts the keys.\n\n=cut\n\n*/\n\n${heading}${BODY}`;
const HEADING = 'PARROT_EXPORT\nINTVAL\nParrot_hash_size(SHIM_INTERP, ARGIN(const Hash *hash))';

export const functionDocs = defineRule<Options>({
  id: 'function-docs',
  group: 'docs',
  level: 'must',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    match: {
      default: 'signature',
      choices: ['name', 'signature', 'exact'],
      description:
        'What an `=item` must repeat: the `name`, the `signature` however it is wrapped, or the ' +
        '`exact` text that `make headerizer` writes',
    },
    members: { default: true, description: 'Check the vtable functions and methods of PMCs' },
  },
  docs: {
    summary: 'Document each function with a POD `=item` that repeats its signature',
    reason:
      'The API reference is made from these items. One repeats the signature to the letter, ' +
      'leaving out attributes and wrappers such as `ARGIN`, and has a description below it. The ' +
      'item of a PMC member need only name it, so one item serves all `MULTI` variants of a name. ' +
      'Not checked: grammars, templates, code under `#if 0`, and functions marked ' +
      '`HEADERIZER SKIP` or below `HEADERIZER STOP`.\n\n' +
      'The fix rewrites a stale item; check that its description still holds. It adds a missing ' +
      'item, whose text is the comment above the function. It never invents a description, so ' +
      'an item without one is still reported. A fix of any other rule that changes a signature ' +
      'updates its item by itself.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: documented('INTVAL Parrot_hash_size(Hash *hash)', HEADING),
        good: documented('INTVAL Parrot_hash_size(PARROT_INTERP, const Hash *hash)', HEADING),
      },
      {
        bad: `${LIST}/* Counts the keys. */\n${HEADING}${BODY}`,
        good:
          LIST + documented('INTVAL Parrot_hash_size(PARROT_INTERP, const Hash *hash)', HEADING),
      },
    ],
  },
  create: (context) => ({
    file() {
      if (context.c.hasTree) checkFunctions(context);
    },
  }),
});

function checkFunctions(context: Context): void {
  const { c, document, options, report } = context;
  const isSkipped = headerizerSkips(c);
  const unmatched: Heading[] = [];
  const taken = new Set<CodeItem>();
  for (const heading of headingsOf(c)) {
    const { role, name } = heading;
    if (role === 'op' || name.branch?.isDead) continue;
    if (role === 'member' ? !options.members : isSkipped(heading)) continue;
    const item = nearestItem(matchingItems(heading, context), heading);
    if (item) taken.add(item);
    else unmatched.push(heading);
  }

  const empty = taken.size > 0 ? emptyItems(document) : undefined;
  for (const item of taken) {
    const hasOwnWords = context.source.slice({ ...item.command, start: item.end }).trim() !== '';
    if (empty?.has(item.command) && !hasOwnWords) {
      report({ at: item, message: 'Describe the function below its `=item`' });
    }
  }

  reportUnmatched(unmatched, taken, context);
}

function reportUnmatched(
  headings: readonly Heading[],
  taken: Set<CodeItem>,
  context: Context,
): void {
  const { document, source, report } = context;
  const orphanAbove = orphanFinder(context);
  const reported = new Set<string>();
  for (const heading of headings) {
    const signature = signatureFor(heading, context);
    // Definitions in two `#if` branches share one item, and so do the variants of a `MULTI`.
    const key = heading.first.text === 'MULTI' ? heading.name.text : signature;
    if (reported.has(key)) continue;
    reported.add(key);
    const named = itemsFor(heading, document).filter(
      (item) => !taken.has(item) && isMeantFor(heading, item),
    );
    const stale = nearestItem(named, heading) ?? orphanAbove(heading);
    const canBeWritten = !/\*\/|\/\*|[>#]/.test(signature);
    if (!stale || taken.has(stale)) {
      const message = `Document \`${heading.name.text}\` with a POD \`=item C<${signature}>\``;
      const edit = canBeWritten ? newItem(heading, signature, document) : undefined;
      report({ at: heading.name, message, fix: edit && unsafeFix(edit) });
      continue;
    }
    taken.add(stale);
    const message = spells(stale, signature, document.dialect)
      ? 'Lay out this `=item` as `make headerizer` does'
      : `Make this \`=item\` repeat the signature, \`${signature}\``;
    const text = itemText(signature);
    const canFix = canBeWritten && text !== source.slice(stale);
    report({ at: stale, message, fix: canFix ? unsafeFix(replace(stale, text)) : undefined });
  }
}

/** What a new item should say. */
function signatureFor(heading: Heading, { c, options, source }: Context): string {
  const signature = spellingsOf(heading, c).at(heading.first.text === 'VTABLE' ? -1 : 0) as string;
  if (options.match === 'exact') return signature;
  // `make headerizer` would put back the macros that it does not know.
  const isHeaderized = source.text.includes('HEADERIZER HFILE');
  return isHeaderized ? withoutAttributes(signature) : withoutMacros(signature, c.dialect);
}

function matchingItems(heading: Heading, context: Context): readonly CodeItem[] {
  const { c, document, options, source } = context;
  const items = itemsFor(heading, document);
  if (items.length === 0 || options.match === 'name' || heading.role === 'member') return items;
  // A signature with an `#if` in it has several spellings, so any item with its name will do.
  if (c.tokensIn(heading).some((token) => token.directive)) return items;
  const signature = signatureText(heading, c);
  if (options.match !== 'exact') return items.filter((item) => spells(item, signature, c.dialect));
  const text = itemText(signature);
  return items.filter((item) => source.slice(item) === text);
}

/** `=item C<name>` counts only directly above the function. Elsewhere it may name a field. */
function isMeantFor({ first }: Heading, { code, start }: CodeItem): boolean {
  return /\W/.test(code) || (start < first.start && start >= (tokenBefore(first)?.end ?? 0));
}

/** Finds the item of a renamed function: the only one above it, with a name that the code lacks. */
function orphanFinder({ c, document }: Context): (heading: Heading) => CodeItem | undefined {
  return ({ first }) => {
    const { blocks } = podOf(document);
    const block = blocks[partitionPoint(blocks, ({ start }) => start < first.start) - 1];
    if (!block || block.start < (first.previous?.end ?? 0)) return undefined;
    const [command, other] = block.commands.filter(({ name }) => name === 'item');
    const item = command && !other ? codeItemOf(command) : undefined;
    const name = item && /(\w+) ?\(/.exec(item.code.slice(0, 200))?.[1];
    return name && c.tokensNamed(name).length === 0 ? item : undefined;
  };
}
