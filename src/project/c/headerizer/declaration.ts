import type { CFile } from '../../../languages/c/c-file.js';
import { withoutComments } from '../../../languages/c/recognize/code-text.js';
import type { Heading } from '../../../languages/c/recognize/headings.js';
import type { Token } from '../../../languages/c/token.js';
import { between, type Span } from '../../../source/span.js';

/** A definition's heading or a prototype, in the parts that the headerizer copies. */
export interface Declaration {
  readonly name: string;
  /** Those that come first, such as `PARROT_EXPORT`. */
  readonly attributes: readonly string[];
  readonly isStatic: boolean;
  readonly returnType: string;
  /** Each on one line, with its author's spacing and comments. */
  readonly parameters: readonly string[];
  /** White space follows the `(`. The headerizer copies it, and then misses a `PARROT_INTERP`. */
  readonly isPadded: boolean;
}

export function readDeclaration(
  { first, name, close }: Pick<Heading, 'first' | 'name' | 'close'>,
  c: CFile,
): Declaration {
  const attributes: string[] = [];
  let type = first;
  while (isLeadingAttribute(type, name, c)) {
    const last = (type.next?.text === '(' && type.next.pair) || type;
    attributes.push(oneLine({ start: type.start, end: last.end }, c));
    type = last.next as Token;
  }
  const isStatic = type.text === 'static';
  const returnType = oneLine({ start: isStatic ? type.end : type.start, end: name.start }, c);
  const parameters = parametersTo(close, c);
  const isPadded = /\s/.test(c.source.text.charAt((close.pair as Token).end));
  return { name: name.text, attributes, isStatic, returnType, parameters, isPadded };
}

function isLeadingAttribute(token: Token, name: Token, { dialect }: CFile): boolean {
  const { text, line, next } = token;
  if (!text.startsWith('PARROT_') || !next || next.index >= name.index) return false;
  return next.line > line || dialect.isAttribute(text);
}

function parametersTo(close: Token, c: CFile): string[] {
  const parameters: string[] = [];
  let before = close.pair as Token;
  for (let token = before.next; token && token.index <= close.index; token = token.next) {
    if (token === close || token.text === ',') {
      parameters.push(oneLine(between(before, token), c));
      before = token;
    } else if (token.pair && token.pair.index > token.index) token = token.pair;
  }
  return parameters;
}

/** A `//` comment would swallow what follows it on the one line. */
function oneLine(span: Span, { source }: CFile): string {
  const text = source.slice(span);
  const code = text.includes('//') ? text.replace(/(\/\*[\s\S]*?\*\/)|\/\/.*/g, '$1') : text;
  return code.trim().replace(/\s\s+|[^\S ]/g, ' ');
}

/** C text with no comments and no more spaces than its words need. */
export function squeezed(text: string): string {
  return withoutComments(text)
    .replace(/(?:\\\n|\s)+/g, ' ')
    .replace(/ (?!\w)|(?<!\w) /g, '');
}

/** A parameter as a prototype has it: `SHIM` is about the body, and so is left out. */
export function withoutShim(parameter: string): string {
  if (!parameter.includes('SHIM')) return parameter;
  return parameter.replace(/\bSHIM ?\((.*)\)/, '$1').replace('SHIM_INTERP', 'PARROT_INTERP');
}

/** Equal for two declarations that differ only in layout and in the order of attributes. */
export function meaningOf({ attributes, isStatic, returnType, parameters }: Declaration): string {
  const lead = [...attributes.toSorted(), isStatic ? 'static' : '', returnType].join(' ');
  // Earlier headerizers wrote `NULLOK` for the `SHIM` of a parameter that is no pointer.
  const plain = parameters.map((one) => withoutShim(one).replace(/^NULLOK\(([^*]*)\)$/, '$1'));
  return squeezed(`${lead}(${plain.join()})`);
}
