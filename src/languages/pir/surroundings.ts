import { addTo } from '../../source/lists.js';
import type { Definitions } from './definitions.js';
import type { Sub, Variable } from './sub.js';
import { isName, type Token } from './token.js';

type Line = readonly Token[];

/** The part of a sub that lies before an `.include` in it, or after. */
export interface OuterSub {
  /** With macros expanded and other includes read. */
  lines(): readonly Line[];
  /** Those declared before the `.include`. */
  readonly variables: readonly Variable[];
  readonly sub: Pick<Sub, 'hasSelf' | 'isOpaque'>;
}

/** What a program gives to a file that it includes. */
export interface Surroundings {
  readonly definitions: Definitions;
  /** The files that are being read, starting with the program. */
  readonly includers: readonly string[];
  /** Whether the program is PASM. Where that is not known, the file's own name decides. */
  readonly isPasm?: boolean;
  /** The file may start inside a sub of which nothing is known. */
  readonly mayBeInSub?: boolean;
  /** The sub in which the file starts. */
  readonly before: OuterSub | undefined;
  /** The sub that goes on after it. */
  after: OuterSub | undefined;
}

/** Where a sub spans several files, adds the labels and names of the other part to this one. */
export function join(own: Sub, outer: OuterSub): void {
  own.isShared = true;
  own.hasSelf ||= outer.sub.hasSelf;
  own.isOpaque ||= outer.sub.isOpaque;
  for (const variable of outer.variables) own.variables.set(variable.name.text, { ...variable });
  for (const token of outer.lines().flat()) {
    if (token.kind === 'label' && !own.labels.has(token.text)) own.labels.set(token.text, token);
    if (token.text === '.end') own.isEndedElsewhere = true;
    if (!isName(token) && token.kind !== 'keyword') continue;
    own.mentions.add(token.text);
    const variable = own.variables.get(token.text);
    if (variable) variable.isUsed = true;
  }
}

/** If each file includes the next one twice, the count doubles at every level. */
const MOST_FOR_A_FILE = 100;

/** Notes the surroundings of each `.include` while a program is read. */
export class IncludeLog {
  /** By the path of the included file. */
  readonly found = new Map<string, Surroundings[]>();
  /** For each file that is absent, the sub that holds its `.include`, if one does. */
  readonly absent: (OuterSub | undefined)[] = [];
  readonly #lines = new Map<Sub, Line[]>();
  readonly #open: (Surroundings | undefined)[] = [];

  line(sub: Sub, tokens: Line): void {
    addTo(this.#lines, sub, tokens);
  }

  enter(
    path: string,
    sub: Sub | undefined,
    state: Pick<Surroundings, 'definitions' | 'includers' | 'isPasm'>,
  ): void {
    const isWanted = (this.found.get(path)?.length ?? 0) < MOST_FOR_A_FILE;
    const surroundings = isWanted
      ? {
          ...state,
          definitions: state.definitions.copy(),
          before: sub && this.#part(sub, 0, this.#count(sub), [...sub.variables.values()]),
          after: undefined,
        }
      : undefined;
    if (surroundings) addTo(this.found, path, surroundings);
    this.#open.push(surroundings);
  }

  leave(sub: Sub | undefined): void {
    const surroundings = this.#open.pop();
    if (surroundings && sub) surroundings.after = this.#part(sub, this.#count(sub));
  }

  miss(sub: Sub | undefined): void {
    this.absent.push(sub && this.#part(sub, 0));
  }

  #count(sub: Sub): number {
    return this.#lines.get(sub)?.length ?? 0;
  }

  #part(sub: Sub, start: number, end?: number, variables: Variable[] = []): OuterSub {
    return { sub, variables, lines: () => this.#lines.get(sub)?.slice(start, end) ?? [] };
  }
}
