import { annotationsOf } from './annotations.js';
import { type Declaration, withoutShim } from './declaration.js';

export const ASSERT_PREFIX = 'ASSERT_ARGS_';

const WARNING =
  "/* Don't modify between HEADERIZER BEGIN / HEADERIZER END.  Your changes will be lost. */\n";

/** The most that a prototype on one line may hold before its closing parenthesis. */
const PROTOTYPE_WIDTH = 75;
/** After a longer name, the body of the macro starts on the next line. */
const LONGEST_SHORT_NAME = 29;

/** What today's headerizer writes between the two markers. */
export function blockText(functions: readonly Declaration[]): string {
  const sorted = functions.toSorted(inBlockOrder);
  const entries = [...sorted.map(prototypeText), ...sorted.map(macroText)].join('');
  return `${WARNING}\n${entries || '\n'}${WARNING}`;
}

function inBlockOrder(one: Declaration, other: Declaration): number {
  const [a, b] = [one.name.toLowerCase(), other.name.toLowerCase()];
  return Number(isExported(other)) - Number(isExported(one)) || (a < b ? -1 : a > b ? 1 : 0);
}

const isExported = ({ attributes }: Declaration): boolean => attributes.includes('PARROT_EXPORT');

/** With its line end, and with a blank line after it unless it is a plain one of one line. */
export function prototypeText(declaration: Declaration): string {
  const { name, attributes, isStatic, returnType } = declaration;
  const mayBeIgnored = attributes.includes('PARROT_IGNORABLE_RESULT') && !returnType.includes('*');
  const lead = `${isStatic ? 'static ' : ''}${returnType}${mayBeIgnored ? ' /*@alt void@*/\n' : ' '}${name}(`;
  const { attributes: checks, modifies } = annotationsOf(declaration);
  const text = [
    ...attributes,
    `${lead}${parameterLines(declaration, PROTOTYPE_WIDTH - lead.length)})`,
    ...[...checks, ...modifies].map((annotation) => `        ${annotation}`),
  ].join('\n');
  return `${text};${text.includes('\n') ? '\n\n' : '\n'}`;
}

/** The headerizer breaks at every comma, those of a pointer to a function too. */
function parameterLines({ parameters, isPadded }: Declaration, room: number): string {
  const parts = parameters.flatMap((parameter) => withoutShim(parameter).split(/ ?, ?/));
  if (isPadded) parts[0] = ` ${parts[0]}`;
  const line = parts.join(', ');
  if (line.length <= room) return line;
  const startsOnFirstLine = /^(?:PARROT_INTERP|Interp)\b/.test(line);
  return (startsOnFirstLine ? '' : '\n    ') + parts.join(',\n    ');
}

/** The `#define` behind `ASSERT_ARGS`, with its line end. */
export function macroText(declaration: Declaration): string {
  const { name } = declaration;
  const tests = annotationsOf(declaration).asserted.map((one) => `PARROT_ASSERT_ARG(${one})`);
  const gap = name.length > LONGEST_SHORT_NAME ? ' \\\n     ' : ' ';
  const value = tests.length === 0 ? '0' : `\\\n       ${tests.join(' \\\n    , ')}`;
  return `#define ${ASSERT_PREFIX}${name}${gap}__attribute__unused__ int _ASSERT_ARGS_CHECK = (${value})\n`;
}
