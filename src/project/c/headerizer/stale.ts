import type { CFile } from '../../../languages/c/c-file.js';
import { headingsOf } from '../../../languages/c/recognize/headings.js';
import type { Document } from '../../../languages/document.js';
import { type Edit, replace, spanAt } from '../../../source/span.js';
import type { FileContext } from '../../per-file.js';
import { type Block, OWN_BLOCK } from './blocks.js';
import { type Differences, declares, differences } from './compare.js';
import { type Definition, headerizedIn } from './definitions.js';
import { entriesOf } from './entries.js';
import { blockText } from './layout.js';
import { readSource, readSourceOutline } from './links.js';

export interface Staleness extends Differences {
  /** Rewrites the block. Undefined where that could lose code. */
  readonly rewrite: Edit | undefined;
}

/** The functions of a source that belong in the block with that label. */
export function functionsFor(label: string, source: CFile): Definition[] {
  return headerizedIn(source).filter(({ isStatic }) => isStatic === (label === OWN_BLOCK));
}

/** How a block differs from its source. Undefined if they agree. */
export function stalenessOf(block: Block, holder: Document, source: CFile): Staleness | undefined {
  const functions = functionsFor(block.label, source);
  if (holder.source.slice(block) === blockText(functions)) return undefined;

  const entries = entriesOf(holder.c, block);
  const needsMacros = entries.macros.size > 0 || source.source.text.includes(' ASSERT_ARGS(');
  const { missing, changed, gone: unmatched } = differences(functions, entries, needsMacros);
  const gone = unmatched.filter((name) => !mayBeDefined(name, source));
  if (missing.length + changed.length + gone.length === 0) return undefined;

  const listed = functions.filter((one) => one.isRequired || entries.prototypes.has(one.name));
  const isUnderstood = (one: Definition): boolean =>
    one.isRequired || !!entries.prototypes.get(one.name)?.some((entry) => declares(entry, one));
  const isWhole =
    !entries.hasOtherCode && gone.length === unmatched.length && listed.every(isUnderstood);
  const rewrite = isWhole ? replace(block, blockText(listed)) : undefined;
  return { missing, changed, gone, rewrite };
}

/** How a header's block differs from the source file that it names. */
export function stalenessFromAfar(block: Block, context: FileContext): Staleness | undefined {
  const { document } = context;
  // Try the outline first: if that is enough, an edit to a body leaves this header's result cached.
  const agrees = readSourceOutline(
    block,
    context,
    ({ c }) => document.source.slice(block) === blockText(functionsFor(block.label, c)),
  );
  if (agrees) return undefined;
  return readSource(block, context, ({ c }) => stalenessOf(block, document, c));
}

/** Whether `name(...)` starts a line, as in a definition whose heading could not be read. */
function mayBeDefined(name: string, c: CFile): boolean {
  if (headingsOf(c).some((heading) => heading.name.text === name)) return false;
  return c
    .tokensNamed(name)
    .some(
      ({ start, next }) =>
        c.source.text[start - 1] === '\n' &&
        next?.text === '(' &&
        next.pair?.next?.text !== ';' &&
        !spanAt(c.generated, start),
    );
}
