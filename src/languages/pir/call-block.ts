import type { Calls } from './calls.js';
import type { Cursor } from './cursor.js';
import type { Operands } from './operands.js';
import type { Program } from './program.js';
import { shown, type Token } from './token.js';
import { ValueList } from './value-list.js';

/** For a directive inside a block: which block it belongs in, and its order there. */
type Member = readonly [begin: string, turn: number];

const MEMBERS = new Map<string, Member>([
  ['.set_arg', ['.begin_call', 0]],
  ['.invocant', ['.begin_call', 1]],
  ['.call', ['.begin_call', 2]],
  ['.get_result', ['.begin_call', 3]],
  ['.end_call', ['.begin_call', 4]],
  ['.set_return', ['.begin_return', 0]],
  ['.end_return', ['.begin_return', 0]],
  ['.set_yield', ['.begin_yield', 0]],
  ['.end_yield', ['.begin_yield', 0]],
]);
const CALLED = 2;
const ORDER =
  'Keep to the order `.set_arg`, one `.invocant`, one `.call`, `.get_result`, `.end_call`';

/** Follows the `.begin_call`, `.begin_return` and `.begin_yield` blocks of a sub. */
export class CallBlock {
  opener: Token | undefined;
  #turn = 0;
  #lists: { readonly given: ValueList; readonly taken: ValueList } | undefined;
  /** The first line that does not belong in the block. It is reported only if the block ends. */
  #stray: Token | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly operands: Operands,
    private readonly calls: Calls,
    private readonly program: Program,
  ) {}

  /** Reads the line's directive if it is one of a block. */
  read(): boolean {
    const { cursor, operands } = this;
    const { text } = cursor.token;
    if (text.startsWith('.begin_')) {
      this.abandon();
      this.opener = cursor.take();
      this.#turn = 0;
      this.#lists = { given: new ValueList(this.program), taken: new ValueList(this.program) };
      return true;
    }
    const member = MEMBERS.get(text);
    if (!member) return false;
    const directive = cursor.take();
    this.#place(directive, member);
    const list =
      this.#lists?.[text === '.get_result' ? 'taken' : 'given'] ?? new ValueList(this.program);
    if (text === '.get_result') this.calls.result(list);
    else if (text.startsWith('.set_')) this.calls.argument(list);
    else if (text === '.invocant' || text === '.call') {
      // `self` would go first, where it is allowed.
      if (text === '.invocant' && !cursor.is('self')) list.add(cursor.token);
      operands.value();
      if (text === '.call' && cursor.skip(',')) operands.value();
    }
    return true;
  }

  /** Checks from its first token whether a line may stand in the block. */
  check(first: Token): void {
    const isCall = this.opener?.text === '.begin_call';
    if (first.kind === 'newline') {
      if (isCall)
        this.#fault(first, 'Remove this line: a call block can hold no blank or comment lines');
      return;
    }
    const followsCall =
      isCall && this.#turn >= CALLED && (first.kind === 'label' || first.text === '.local');
    if (!followsCall && first.kind !== 'unknown' && !MEMBERS.has(first.text)) this.#stray ??= first;
  }

  /** Closes a block whose `.end_*` is missing. */
  abandon(): void {
    const { opener } = this;
    if (opener)
      this.#fault(opener, `Close this block with \`${opener.text.replace('begin', 'end')}\``);
    this.opener = undefined;
    this.#stray = undefined;
  }

  #place(directive: Token, [begin, turn]: Member): void {
    if (this.opener?.text !== begin) {
      this.#fault(directive, `Open a block with \`${begin}\` before ${shown(directive)}`);
    } else if (begin === '.begin_call') {
      const isRepeated = turn === this.#turn && (turn === 1 || turn === CALLED);
      if (turn < this.#turn || isRepeated || (turn > CALLED && this.#turn < CALLED))
        this.#fault(directive, ORDER);
      this.#turn = turn;
    }
    if (!directive.text.startsWith('.end_')) return;
    if (this.#stray) this.#fault(this.#stray, `Move this line out of the \`${begin}\` block`);
    this.opener = undefined;
    this.#stray = undefined;
  }

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }
}
