import type { CallBlock } from './call-block.js';
import type { Program } from './program.js';
import type { Scope } from './scope.js';
import type { Setting } from './setting.js';
import { Sub } from './sub.js';
import { join } from './surroundings.js';
import { shown, type Token } from './token.js';

const OUTSIDE_SUBS = new Set(['.sub', '.namespace', '.HLL', '.loadlib']);

const mayStandOutside = ({ kind, text }: Token): boolean =>
  kind === 'unknown' || text === '.const' || OUTSIDE_SUBS.has(text);

/** Tracks where subs open and close. Reports statements outside one, and `.HLL` and its kin inside. */
export class SubBounds {
  isInSub = false;
  /** A missing include or an unknown macro between subs may have opened one. */
  #mayBeInSub = false;
  /** Holds the names that are used outside any sub. */
  readonly #outside: Sub;

  constructor(
    private readonly program: Program,
    private readonly scope: Scope,
    private readonly block: CallBlock,
    private readonly setting: Pick<Setting, 'isPartOfSub'> & { readonly isPasm: boolean },
  ) {
    this.#outside = scope.sub;
  }

  get current(): Sub | undefined {
    return this.isInSub ? this.scope.sub : undefined;
  }

  start(): void {
    const { file, surroundings } = this.program;
    if (surroundings?.before || this.setting.isPasm || file.form === 'fragment')
      this.open(undefined);
    if (surroundings?.before) join(this.scope.sub, surroundings.before);
    this.#mayBeInSub = surroundings?.mayBeInSub === true;
  }

  finish(): void {
    const { file, surroundings } = this.program;
    if (surroundings?.after && this.isInSub) join(this.scope.sub, surroundings.after);
    // A heredoc that is never closed has taken the rest of the file, `.end` and labels included.
    if (file.heredocs.at(-1)?.opener.kind === 'unclosed') this.scope.sub.isOpaque = true;
    this.#closeUnended();
  }

  beforeStatement(first: Token): void {
    if (!this.isInSub && !mayStandOutside(first)) this.#openMissingSub(first);
  }

  beforeDirective(directive: Token): void {
    if (this.isInSub && !this.setting.isPasm && OUTSIDE_SUBS.has(directive.text))
      this.#leaveSubFor(directive);
  }

  open(opener: Token | undefined): void {
    const sub = new Sub(opener);
    this.program.subs.push(sub);
    this.scope.sub = sub;
    this.isInSub = true;
    this.#mayBeInSub = false;
  }

  close(end: number): void {
    this.block.abandon();
    this.scope.sub.end = end;
    this.scope.sub = this.#outside;
    this.isInSub = false;
  }

  #closeUnended(end = Number.POSITIVE_INFINITY): void {
    const { opener, isOpaque, isEndedElsewhere } = this.scope.sub;
    // Parrot's test of POD wraps a fragment in `.sub` and `.end`, so its last sub needs no `.end`.
    const isEndedOutside =
      isEndedElsewhere ||
      (this.program.file.form === 'fragment' && end === Number.POSITIVE_INFINITY);
    if (opener && !isOpaque && !this.setting.isPasm && !isEndedOutside)
      this.#fault(opener, 'Close this sub with `.end`');
    this.close(end);
  }

  /** Notes a missing include or an unknown macro at this place. */
  unseen(): void {
    if (this.isInSub) this.scope.sub.isOpaque = true;
    else this.#mayBeInSub = true;
  }

  /** Reads on as if there were a `.sub`, so that the fault is reported once. */
  #openMissingSub(at: Token): void {
    const isExpected =
      this.#mayBeInSub || (this.program.subs.length === 0 && this.setting.isPartOfSub());
    if (!isExpected) {
      const message =
        at.text === '.end'
          ? 'Remove this `.end`, which closes no `.sub`'
          : 'Put this code between `.sub` and `.end`';
      this.#fault(at, message);
    }
    this.open(undefined);
    this.scope.sub.isOpaque = true;
  }

  #leaveSubFor(directive: Token): void {
    const { opener, isOpaque, isShared } = this.scope.sub;
    if (isOpaque && !opener) this.close(directive.start);
    else if (directive.text === '.sub' && opener) this.#closeUnended(directive.start);
    else if (!isOpaque) {
      const advice = opener
        ? 'out of the sub'
        : isShared
          ? 'out of this file, which is included inside a sub'
          : 'to a `=begin PIR` block, as a fragment stands inside a sub';
      this.#fault(directive, `Move ${shown(directive)} ${advice}`);
    }
  }

  #fault(at: Token, message: string): void {
    this.program.faults.push({ at, message });
  }
}
