import type { Program } from './program.js';
import type { Token } from './token.js';

/** The parameters of a sub, or the arguments or results of a call, checked for `:call_sig`. */
export class ValueList {
  #count = 0;
  #startsWithSelf = false;
  #callSig: Token | undefined;
  #isReported = false;

  constructor(private readonly program: Program) {}

  add(value: Token, flags: readonly Token[] = []): void {
    if (this.#count++ === 0) this.#startsWithSelf = value.text === 'self';
    this.#callSig ??= flags.find(({ text }) => text === ':call_sig');
    if (!this.#callSig || this.#isReported || this.#count <= (this.#startsWithSelf ? 2 : 1)) return;
    this.#isReported = true;
    this.program.faults.push({
      at: this.#callSig,
      message:
        'Use `:call_sig` alone: it stands for the whole call, so only `self` can come with it',
    });
  }
}
