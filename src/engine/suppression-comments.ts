import type { Document } from '../languages/document.js';
import { perlComments } from '../languages/perl/comments.js';
import { podOf } from '../languages/pod/pod-of.js';
import type { Span } from '../source/span.js';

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
  /^(?:\/\*[\s*]*|\/\/\s*|#+\s*|=for\s+comment\s+)parrot-lint-(disable(?:-next-line|-line|-file)?|enable)(?=\s|--|\*|$)/;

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

type Candidate = Span & { readonly isSure?: boolean };

function commentsOf(document: Document): Candidate[] {
  const inPod = podOf(document).commands.filter(({ name }) => name === 'for');
  return codeCommentsOf(document)
    .concat(inPod)
    .sort((a, b) => a.start - b.start);
}

function codeCommentsOf(document: Document): readonly Candidate[] {
  const { source, type } = document;
  if (type.language === 'perl') return perlComments(source);
  const comments = document.comments.filter(({ start }) => source.text[start] !== '=');
  if (type.language !== 'make') return comments;
  return comments.map(({ start, end }) => {
    const line = source.lineStart(source.lineAt(start));
    const isContinued = source.text[line - 2] === '\\' || source.text[end - 1] === '\\';
    return { start, end, isSure: source.text[line] !== '\t' && !isContinued };
  });
}
