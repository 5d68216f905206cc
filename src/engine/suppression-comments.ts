import type { Document } from '../languages/document.js';
import { podOf } from '../languages/pod/pod-of.js';
import type { FoundComment } from '../languages/traits.js';
import { byStart, type Span } from '../source/span.js';

export type SuppressionKind =
  'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'disable-file';

/** A suppression comment as it is written. */
export interface SuppressionComment {
  readonly comment: Span;
  readonly kind: SuppressionKind;
  readonly names: readonly (Span & { readonly text: string })[];
  /** False where it may be text in a Perl string, or go to the shell from a makefile. */
  readonly isSure: boolean;
}

/** A rule id or group in a suppression comment. */
export interface SuppressedName extends Span {
  readonly text: string;
  /** `idle` names rules that are not all running, so it cannot be judged. */
  readonly standing: 'running' | 'idle' | 'unknown';
  isUsed: boolean;
}

export interface Suppression extends SuppressionComment {
  /** None means every rule. */
  readonly names: readonly SuppressedName[];
  /** Whether every rule that is on by default for this language is running. */
  readonly allAreRunning: boolean;
  /** It hid a finding or held back a fix; an `enable` is used if it ends a `disable`. */
  isUsed: boolean;
}

const OPENING =
  /^(?:\/\*[\s*]*|\/\/+\s*|#+\s*|=for\s+comment\s+)parrot-lint-(disable(?:-next-line|-line|-file)?|enable)(?=\s|--|\*|$)/;

/** In order of place. */
export function suppressionCommentsOf(document: Document): SuppressionComment[] {
  const { source } = document;
  if (!source.text.includes('parrot-lint-')) return [];
  return commentsOf(document).flatMap(({ start, end, isSure = true }) => {
    const text = source.slice({ start, end });
    const match = OPENING.exec(text);
    if (!match) return [];
    const listStart = start + match[0].length;
    const [list = ''] = text.slice(match[0].length).split(/--|\*\/|\n[ \t*]*\n/, 1);
    const names = Array.from(list.matchAll(/[^\s,*]+/g), ({ 0: name, index }) => ({
      text: name,
      start: listStart + index,
      end: listStart + index + name.length,
    }));
    return [{ comment: { start, end }, kind: match[1] as SuppressionKind, names, isSure }];
  });
}

function commentsOf(document: Document): FoundComment[] {
  const inPod = podOf(document).commands.filter(({ name }) => name === 'for');
  return document.comments.concat(inPod).sort(byStart);
}
