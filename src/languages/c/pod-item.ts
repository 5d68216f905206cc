import { derived } from '../../source/derived.js';
import { rowsOf } from '../../source/fill.js';
import { addTo } from '../../source/lists.js';
import { partitionPoint, type Span } from '../../source/span.js';
import type { Document } from '../document.js';
import { podOf } from '../pod/pod-of.js';
import type { PodCommand } from '../pod/scanner.js';
import type { CFile } from './c-file.js';
import { type Dialect, PMC_MEMBER_WORDS } from './dialect.js';
import { isExportMacro } from './macro-names.js';
import type { Heading } from './recognize/headings.js';

/** An `=item C<...>`, from the `=` to the last `>`, or one that is a bare signature or name. */
export interface CodeItem extends Span {
  readonly command: PodCommand;
  /** What the brackets hold, on one line. */
  readonly code: string;
}

const ITEM_WIDTH = 80;

/** The attributes that Parrot's headerizer knows. It drops them only from a line of their own. */
const ATTRIBUTE_LINE = new RegExp(
  `^PARROT_(?:${[
    ...['EXPORT', 'API', 'INLINE', 'NOINLINE', 'DEPRECATED', 'CAN(?:NOT)?_RETURN_NULL', 'MALLOC'],
    ...['(?:IGNORABLE|WARN_UNUSED)_RESULT', '(?:PURE|CONST)_FUNCTION', 'OBSERVER', 'EXPOSED'],
    ...['DOES_NOT_RETURN(?:_WHEN_FALSE)?', 'HOT', 'COLD', 'NO_ADDRESS_SAFETY_ANALYSIS'],
  ].join('|')})$`,
  'gm',
);

/** In the order it takes them off, each up to the first `)`. `ARGIN_FORMAT` stays. */
const WRAPPERS = [
  /ARG(?:(?:IN|OUT|MOD)(?:_NULLOK)?|FREE(?:_NOTNULL)?)\(([^)]{0,300})\)/g,
  /SHIM\(([^)]{0,300})\)/g,
  /(?:NULLOK|NOTNULL)\(([^)]{0,300})\)/g,
];

const LEADING_WORD = /^(\w+)(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))? /;

const fold = (text: string): string => text.trim().replace(/\s+/g, ' ');

function unwrapped(code: string): string {
  const bare = WRAPPERS.reduce((text, wrapper) => text.replace(wrapper, '$1'), code);
  return bare.replaceAll('SHIM_INTERP', 'PARROT_INTERP');
}

/** A heading as the headerizer puts it in an `=item`, on one line. */
export function signatureText(heading: Heading, c: CFile): string {
  return unwrapped(fold(headingText(heading, c).replace(ATTRIBUTE_LINE, '')));
}

/** The ways an `=item` may spell a heading. A PMC member's may leave out `VTABLE` or `METHOD`. */
export function spellingsOf(heading: Heading, c: CFile): string[] {
  const whole = signatureText(heading, c);
  const { role, first } = heading;
  const hasKeyword = role === 'member' && PMC_MEMBER_WORDS.has(first.text);
  return hasKeyword ? [whole, whole.slice(first.text.length + 1)] : [whole];
}

/** Whether an item has that spelling, with or without attributes and parameter wrappers. */
export function spells({ code }: CodeItem, spelling: string, dialect: Dialect): boolean {
  if (code === spelling) return true;
  const bare = (text: string): string => withoutMacros(text, dialect).replace(/^extern /, '');
  return bare(unwrapped(code)) === bare(spelling);
}

/** A signature without the attributes that the headerizer knows, wherever they stand. */
export function withoutAttributes(signature: string): string {
  return fold(signature.replaceAll(' ', '\n').replace(ATTRIBUTE_LINE, ''));
}

/** Also without any other attribute or export macro that comes before the type. */
export function withoutMacros(signature: string, dialect: Dialect): string {
  let kept = '';
  let rest = withoutAttributes(signature);
  for (let match = LEADING_WORD.exec(rest); match; match = LEADING_WORD.exec(rest)) {
    const [whole, word = '', args] = match;
    if (/^(?:static|extern|inline)$/.test(word)) kept += whole;
    else if (!dialect.isAttribute(word) && (args || !isExportMacro(word))) break;
    rest = rest.slice(whole.length);
  }
  return kept + rest;
}

/** The whole command for a signature, wrapped at any space, as the headerizer wraps it. */
export const itemText = (signature: string): string => wrapped(signature, / +/, ITEM_WIDTH);

/** After a comma. The `[,` before an optional parameter stays with that parameter. */
const BETWEEN_PARAMETERS = /(?<=[^[],) +| +(?=\[,|\| )/;

/** The same, but wrapped after commas, which is easier to read, and within a narrower line limit. */
export const itemTextByParameter = (signature: string, max: number): string =>
  wrapped(signature, BETWEEN_PARAMETERS, Math.min(max, ITEM_WIDTH));

function wrapped(signature: string, gap: RegExp, width: number): string {
  const partsOf = (text: string): string[] => text.split(gap).map((part) => ` ${part}`);
  return rowsOf(`=item C<${signature}>`, { partsOf, prefix: '', width }).join('\n');
}

/** Without comments, which the POD's own comment cannot hold, and without the spaces before them. */
function headingText(heading: Heading, c: CFile): string {
  const { text } = c.source;
  let kept = '';
  let from = heading.start;
  for (const comment of c.commentsIn(heading)) {
    kept += text.slice(from, comment.start).trimEnd();
    from = comment.end;
    if (/\w/.test(text.charAt(from))) kept += ' ';
  }
  return kept + text.slice(from, heading.end);
}

const CODE = /^[BC]<(?:<+\s([^>]*)\s>+|([^>]*))>|^(?:\* )?(\w[\w\s*]*\([^<>]*\)|\w+);?$/;
const CALLED_NAME = /\b\w+(?="? ?\()|(?<=\()\w+(?=\) ?\()/g;
const itemsByName = derived((document: Document) => indexItems(podOf(document).commands));

/** The items that show a name as a function's: before a parenthesis, or last if there is none. */
export function itemsNaming(name: string, document: Document): readonly CodeItem[] {
  return itemsByName(document).get(name) ?? [];
}

/** How many items with a heading's name are considered, above it and below it. */
const NAMESAKE_REACH = 16;

/** The items that may be meant for a heading. */
export function itemsFor({ name, start }: Heading, document: Document): readonly CodeItem[] {
  const items = itemsNaming(name.text, document);
  const below = partitionPoint(items, (item) => item.start < start);
  return items.slice(Math.max(0, below - NAMESAKE_REACH), below + NAMESAKE_REACH);
}

export function codeItemOf(command: PodCommand): CodeItem | undefined {
  const match = command.name === 'item' ? CODE.exec(command.argument) : null;
  if (!match) return undefined;
  const code = fold(match[1] ?? match[2] ?? match[3] ?? '');
  return { command, code, start: command.start, end: command.argumentStart + match[0].length };
}

function indexItems(commands: readonly PodCommand[]): Map<string, CodeItem[]> {
  const index = new Map<string, CodeItem[]>();
  for (const command of commands) {
    const item = codeItemOf(command);
    if (!item) continue;
    const { code } = item;
    const names = code.includes('(')
      ? (code.match(CALLED_NAME) ?? [])
      : code.split(/\W+/).slice(-1);
    for (const name of new Set(names)) addTo(index, name, item);
  }
  return index;
}

/** Of items in order, the last one above a heading, or else the first. */
export function nearestItem(items: readonly CodeItem[], heading: Heading): CodeItem | undefined {
  return items.findLast((item) => item.start < heading.start) ?? items[0];
}
