import type { PirFile } from './pir-file.js';
import type { IncludeFinder } from './preprocessor.js';
import type { IncludeLog, Surroundings } from './surroundings.js';
import { inPlaceOf, makeToken, type Token } from './token.js';

/** How and where a file is read. */
export interface Setting {
  readonly path: string;
  readonly findInclude: IncludeFinder;
  /** Configure fills in its `@name@` placeholders. */
  readonly isTemplate: boolean;
  /**
   * Whether the file is meant for an `.include` in the middle of a sub. Asked only if it has no `.sub`.
   */
  isPartOfSub(): boolean;
  /** Reads the file as a part of another. */
  readonly surroundings?: Surroundings | undefined;
  /** Set when the file is read only to learn what it gives to the files that it includes. */
  readonly log?: IncludeLog | undefined;
}

const PLACEHOLDER = /@\w+@/;

/** The file's tokens, with placeholders made `unknown`, and with an `origin` if there is a log. */
export function tokensOf(
  { tokens, source }: PirFile,
  { path, isTemplate, log }: Setting,
): readonly Token[] {
  const filled = isTemplate ? tokens.map(withoutPlaceholder) : tokens;
  if (!log) return filled;
  return filled.map(({ kind, text, start, end }) =>
    makeToken(kind, text, start, end, { path, source, offset: start }),
  );
}

function withoutPlaceholder(token: Token): Token {
  const isOpen = token.kind !== 'string' && PLACEHOLDER.test(token.text);
  return isOpen ? inPlaceOf(token, 'unknown', token.text) : token;
}
