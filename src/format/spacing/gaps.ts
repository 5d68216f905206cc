import type { Operator } from '../../languages/c/recognize/operators.js';

/** The rules that report gaps. Each gap belongs to one of them. */
export type Owner =
  | 'call-spacing'
  | 'comma-spacing'
  | 'keyword-spacing'
  | 'operator-spacing'
  | 'paren-spacing'
  | 'pointer-star'
  | 'punctuation-spacing';

/** `some` is at least one space, so that alignment passes. */
export type Width = 'none' | 'one' | 'some';

/** What belongs between two tokens of a line. Where there is no `Gap`, the author chooses. */
export interface Gap {
  readonly owner: Owner;
  readonly width: Width;
  /** The token that the gap is about. */
  readonly subject: 'left' | 'right';
  /**
   * It follows from Parrot's habits or from a name's declaration, and not from pdd07 and the
   * tokens alone. Such a gap may be padded to make a column.
   */
  readonly isExtended: boolean;
}

const standard = (owner: Owner, width: Width, subject: Gap['subject']): Gap => ({
  owner,
  width,
  subject,
  isExtended: false,
});

const extended = (owner: Owner, width: Width, subject: Gap['subject']): Gap => ({
  ...standard(owner, width, subject),
  isExtended: true,
});

export const AFTER_PAREN = standard('paren-spacing', 'none', 'left');
export const BEFORE_PAREN = standard('paren-spacing', 'none', 'right');
export const BEFORE_COMMA = standard('comma-spacing', 'none', 'right');
export const AFTER_COMMA = standard('comma-spacing', 'some', 'left');
export const KEYWORD_PAREN = standard('keyword-spacing', 'some', 'left');

export const CALL = standard('call-spacing', 'none', 'right');
/** `(*f)(x)`, `table[i](x)`. */
export const INDIRECT_CALL = extended('call-spacing', 'none', 'right');
/** `Type (*name)(void)`. */
export const BEFORE_DECLARATOR = extended('call-spacing', 'some', 'right');

export const BEFORE_STAR = standard('pointer-star', 'some', 'right');
export const BEFORE_OTHER_STAR = extended('pointer-star', 'some', 'right');
export const AFTER_STAR = extended('pointer-star', 'none', 'left');
export const BEFORE_QUALIFIER = extended('pointer-star', 'some', 'left');

/** The gaps beside operators. */
interface OperatorGaps {
  readonly beforeBinary: Gap;
  readonly afterBinary: Gap;
  readonly afterPrefix: Gap;
  readonly beforePostfix: Gap;
}

const operatorGaps = (make: typeof standard): OperatorGaps => ({
  beforeBinary: make('operator-spacing', 'some', 'right'),
  afterBinary: make('operator-spacing', 'some', 'left'),
  afterPrefix: make('operator-spacing', 'none', 'left'),
  beforePostfix: make('operator-spacing', 'none', 'right'),
});

const STANDARD_OPERATOR = operatorGaps(standard);
const EXTENDED_OPERATOR = operatorGaps(extended);

export const beside = ({ isInferred }: Operator): OperatorGaps =>
  isInferred ? EXTENDED_OPERATOR : STANDARD_OPERATOR;

export const AFTER_CAST = extended('operator-spacing', 'none', 'left');

export const NONE_BEFORE = extended('punctuation-spacing', 'none', 'right');
export const NONE_AFTER = extended('punctuation-spacing', 'none', 'left');
export const ONE_BEFORE = extended('punctuation-spacing', 'one', 'right');
export const SOME_BEFORE = extended('punctuation-spacing', 'some', 'right');
export const SOME_AFTER = extended('punctuation-spacing', 'some', 'left');
