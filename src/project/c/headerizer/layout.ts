import { type Annotations, annotationsOf } from './annotations.js';
import { type Declaration, withoutShim } from './declaration.js';

export const ASSERT_PREFIX = 'ASSERT_ARGS_';

export const WARNING =
  "/* Don't modify between HEADERIZER BEGIN / HEADERIZER END.  Your changes will be lost. */\n";

/** The most that a prototype on one line may hold before its closing parenthesis. */
const PROTOTYPE_WIDTH = 75;
/** After a longer name, the body of the macro starts on the next line. */
const LONGEST_SHORT_NAME = 29;

/** What today's headerizer writes between the two markers. */
export function blockText(functions: readonly Declaration[]): string {
  const entries = functions
    .map((one) => ({ one, key: sortKey(one), annotations: annotationsOf(one) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  let prototypes = '';
  let macros = '';
  for (const { one, annotations } of entries) {
    prototypes += prototypeText(one, annotations);
    macros += macroText(one, annotations);
  }
  return `${WARNING}\n${prototypes + macros || '\n'}${WARNING}`;
}

/** Exported functions come first. Case does not count. */
const sortKey = ({ name, attributes }: Declaration): string =>
  (attributes.includes('PARROT_EXPORT') ? '0' : '1') + name.toLowerCase();

/** A prototype and its line end. A blank line follows if it has attributes or several lines. */
export function prototypeText(
  declaration: Declaration,
  annotations: Annotations = annotationsOf(declaration),
): string {
  const { name, attributes, isStatic, returnType } = declaration;
  const mayBeIgnored = attributes.includes('PARROT_IGNORABLE_RESULT') && !returnType.includes('*');
  const lead = `${isStatic ? 'static ' : ''}${returnType}${mayBeIgnored ? ' /*@alt void@*/\n' : ' '}${name}(`;
  const line = `${lead}${parameterLines(declaration, PROTOTYPE_WIDTH - lead.length)})`;
  let text = '';
  for (const attribute of attributes) text += `${attribute}\n`;
  text += line;
  for (const one of annotations.attributes.concat(annotations.modifies)) text += `\n        ${one}`;
  return text.length > line.length || line.includes('\n') ? `${text};\n\n` : `${text};\n`;
}

/** The headerizer breaks at every comma, those of a pointer to a function too. */
function parameterLines({ parameters, isPadded }: Declaration, room: number): string {
  const parts = parameters.map(withoutShim).join().split(/ ?, ?/);
  if (isPadded) parts[0] = ` ${parts[0]}`;
  const line = parts.join(', ');
  if (line.length <= room) return line;
  const startsOnFirstLine = /^(?:PARROT_INTERP|Interp)\b/.test(line);
  return (startsOnFirstLine ? '' : '\n    ') + parts.join(',\n    ');
}

/** The `#define` behind `ASSERT_ARGS`, with its line end. */
export function macroText(
  declaration: Declaration,
  { asserted }: Annotations = annotationsOf(declaration),
): string {
  const { name } = declaration;
  const tests = asserted.map((one) => `PARROT_ASSERT_ARG(${one})`);
  const gap = name.length > LONGEST_SHORT_NAME ? ' \\\n     ' : ' ';
  const value = tests.length === 0 ? '0' : `\\\n       ${tests.join(' \\\n    , ')}`;
  return `#define ${ASSERT_PREFIX}${name}${gap}__attribute__unused__ int _ASSERT_ARGS_CHECK = (${value})\n`;
}
