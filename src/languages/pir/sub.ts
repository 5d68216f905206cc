import type { Token } from './token.js';

export interface Variable {
  readonly name: Token;
  /** As in `OperandTypes`, so in lower case for a constant. */
  readonly type: string;
  readonly role: 'local' | 'parameter' | 'constant';
  isUsed: boolean;
}

export interface Parameter {
  readonly name: Token;
  readonly type: string;
  readonly flags: readonly Token[];
}

/** A `.sub`, or in PASM the code from one `.pcc_sub` to the next. */
export class Sub {
  readonly parameters: Parameter[] = [];
  readonly variables = new Map<string, Variable>();
  /** The first definition of each. */
  readonly labels = new Map<string, Token>();
  readonly repeatedLabels: Token[] = [];
  /** Every use of a label, by its name. */
  readonly jumps = new Map<string, Token[]>();
  /** Names that may be in use as labels, in lines that could not be read and in call blocks. */
  readonly mentions = new Set<string>();
  readonly lexicals = new Set<string>();
  /** Every use of an `I0` in PIR, by its name. */
  readonly pasmRegisters = new Map<string, Token[]>();
  /** Those written as `$I0`. Kept only in a file that has both kinds. */
  readonly registers = new Set<string>();
  hasSelf = false;
  /** It uses a missing include or an unknown macro, which may declare or use any name. */
  isOpaque = false;
  /** It starts or ends in a file that includes this one. */
  isShared = false;
  isEndedElsewhere = false;
  end = Number.POSITIVE_INFINITY;

  /** `opener` is undefined for code without a `.sub`, such as a fragment in POD. */
  constructor(readonly opener: Token | undefined) {}
}
