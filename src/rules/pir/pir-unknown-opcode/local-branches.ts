// `bsr` and `ret` kept their return addresses on a stack of the interpreter. Their successors,
// `local_branch` and `local_return`, take an array for it, which the sub must make.

import { lineStartersOf } from '../../../languages/pir/code-lines.js';
import type { Program, UnknownInstruction } from '../../../languages/pir/program.js';
import type { Sub } from '../../../languages/pir/sub.js';
import type { Token } from '../../../languages/pir/token.js';
import { writtenInstruction } from '../../../languages/pir/written-instruction.js';
import { type Edit, insert, replace } from '../../../source/span.js';

const STACK_CLASS = "'ResizableIntegerArray'";
const HIGHEST_PASM_REGISTER = 99;
/** These stay above the line that makes the array. */
const PROLOGUE = new Set(['.sub', '.pcc_sub', '.param', 'get_params', '.include', '.loadlib']);

export const isLocalBranch = ({ name }: UnknownInstruction): boolean =>
  name === 'bsr' || name === 'ret';

/** Rewrites all of a sub's `bsr` and `ret`. Undefined unless each `bsr` goes to one of its labels. */
export function withLocalBranches(program: Program, sub: Sub): Edit[] | undefined {
  const uses = program.unknownInstructions.filter((one) => one.sub === sub && isLocalBranch(one));
  const { file } = program;
  const { tokens, source } = file;
  const isOwn = ({ start }: Token): boolean => start >= (sub.opener?.start ?? 0) && start < sub.end;
  const starters = lineStartersOf(file).filter(isOwn);
  const first = firstStatement(starters);
  const stack = program.isPasm ? spareRegister(tokens) : spareName(tokens.filter(isOwn));
  if (sub.isShared || !first || !stack || !uses.some(({ name }) => name === 'bsr'))
    return undefined;

  const edits: Edit[] = [];
  for (const { at, name } of uses) {
    const written = writtenInstruction(file, at);
    if (!written || written.start < first.start || written.end > sub.end) return undefined;
    const [label = ''] = written.operands;
    if (name === 'ret') edits.push(replace(written, `local_return ${stack}`));
    else if (sub.labels.has(label)) edits.push(replace(written, `local_branch ${stack}, ${label}`));
    else return undefined;
  }

  const model = starters.find(({ kind }) => kind === 'word' || kind === 'register') ?? first;
  const lineStart = ({ start }: Token): number => source.lineStart(source.lineAt(start));
  const margin = source.text.slice(lineStart(model), model.start);
  const setup = program.isPasm
    ? [`new ${stack}, ${STACK_CLASS}`]
    : [`.local pmc ${stack}`, `${stack} = new ${STACK_CLASS}`];
  const text = setup.map((line) => `${margin}${line}\n`).join('');
  return [insert(lineStart(first), text), ...edits];
}

function firstStatement(starters: readonly Token[]): Token | undefined {
  const lastParameter = starters.findLastIndex(({ text }) => text === '.param');
  return starters.find(({ text }, index) => index > lastParameter && !PROLOGUE.has(text));
}

function spareName(tokens: readonly Token[]): string {
  const taken = new Set(tokens.map(({ text }) => text));
  let name = 'return_stack';
  while (taken.has(name)) name += '_';
  return name;
}

function spareRegister(tokens: readonly Token[]): string | undefined {
  const highest = tokens.reduce(
    (most, { kind, text }) =>
      kind === 'pasm-register' && text[0] === 'P' ? Math.max(most, Number(text.slice(1))) : most,
    -1,
  );
  return highest < HIGHEST_PASM_REGISTER ? `P${highest + 1}` : undefined;
}
