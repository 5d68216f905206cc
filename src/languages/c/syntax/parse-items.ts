import { typeNameTest } from '../recognize/type-names.js';
import type { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { Assembler, type Unparsed } from './assemble.js';
import { FragmentWriter } from './fragment.js';
import type { ItemPlace } from './items.js';
import { type Item, maskItem } from './mask-item.js';
import { maskStatements } from './mask-statement.js';
import type { Masking } from './masking.js';
import type { CNode } from './node.js';

export interface ParsedItem {
  readonly node: CNode;
  readonly unparsed: readonly Unparsed[];
}

/** Masks, parses and assembles some items of a run. `owners` gains the node of each token. */
export function parseItems(
  c: TokenizedFile,
  run: TokenRun,
  places: readonly ItemPlace[],
  owners: (CNode | undefined)[],
): ParsedItem[] {
  return parseMasked(c, run, (masking) => places.map((place) => maskItem(masking, place)), owners);
}

/** The same for whatever `mask` makes of a run. */
export function parseMasked(
  c: TokenizedFile,
  run: TokenRun,
  mask: (masking: Masking) => Item[],
  owners: (CNode | undefined)[],
): ParsedItem[] {
  const out = new FragmentWriter(run);
  const masking: Masking = {
    c,
    run,
    out,
    dialect: c.dialect,
    kind: c.type.kind,
    isTypeName: typeNameTest(c),
    statements: (from, to) => maskStatements(masking, from, to),
  };
  const items = mask(masking);
  out.parseNewTexts();
  const assembler = new Assembler(run, owners);
  return items.map((item) => ({
    node: assembler.item(item, undefined),
    unparsed: assembler.unparsed.splice(0),
  }));
}
