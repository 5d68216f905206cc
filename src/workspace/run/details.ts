import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { regionOf } from '../../engine/diagnostic.js';
import type { Finding } from '../../engine/finding.js';
import type { Document } from '../../languages/document.js';
import type { Project } from '../../project/project.js';
import type { Detail, Hunk, Replacement, Wanted } from '../../report/result.js';
import { SourceText } from '../../source/source-text.js';
import { byStart, partitionPoint } from '../../source/span.js';
import { detached } from '../../source/strings.js';
import { passageFinder } from '../baseline/passages.js';
import { type FullFix, fullEdits } from './full-edits.js';
import { hunksOf } from './hunks.js';

// Baselines on disk depend on these two, and on how `text` and `near` are made.
const MOST_TEXT = 160;
const NEAR_LENGTH = 4;

const hash = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Equal for findings of one rule on lines that differ only in spacing. */
export const identityOf = (rule: string, text: string): string =>
  `${rule} ${text.replace(/\s/g, '')}`;

export function detailsOf(
  findings: readonly Finding[],
  document: Document,
  path: string,
  wanted: Wanted,
  project: Project,
): Detail[] {
  if (findings.length === 0) return [];
  const { source } = document;
  const anchorAt = anchors(source);
  const passageOf = passageFinder(document);
  const fixes = wanted === 'identity' ? undefined : fullEdits(findings, document, project);
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const { text, near, passage } = isAboutFile(finding, source)
      ? WHOLE_FILE
      : { ...anchorAt(source.lineAt(finding.start)), passage: passageOf(finding) };
    const identity = identityOf(finding.rule.id, text);
    const earlier = seen.get(identity) ?? 0;
    seen.set(identity, earlier + 1);
    const fix = fixes?.get(finding);
    return {
      text,
      near,
      passage,
      fingerprint: hash(`${path}\0${identity}\0${earlier}`).slice(0, 32),
      replacements:
        fix && wanted === 'fixes' && !finding.fix?.refusal?.()
          ? replacementsOf(fix, source)
          : undefined,
      hunks: fix && wanted === 'diffs' ? diffOf(fix, document, path, project) : undefined,
    };
  });
}

/**
 * None for a fix that also edits other files. This file's part alone could stop the project from
 * compiling, and only a run with --fix knows whether the others may be changed.
 */
function replacementsOf(
  { edits, elsewhere }: FullFix,
  source: SourceText,
): Replacement[] | undefined {
  if (edits.length === 0 || elsewhere.some((file) => file.edits.length > 0)) return undefined;
  return edits.map((edit) => ({
    ...regionOf(edit, source),
    text: detached(edit.text.replaceAll('\n', source.usualLineEnd)),
  }));
}

/** `path` is the file's name in the report, where the document's is from the project's root. */
function diffOf(
  { edits, elsewhere }: FullFix,
  document: Document,
  path: string,
  project: Project,
): Hunk[] {
  const others = [...new Set(elsewhere.map((file) => file.path))].flatMap((other) => {
    const there = elsewhere.flatMap((file) => (file.path === other ? file.edits : []));
    const way = posix.relative(posix.dirname(`/${document.path}`), `/${other}`);
    const name = posix.join(posix.dirname(path), way);
    return hunksOf(there.sort(byStart), new SourceText(project.read(other) ?? ''), name);
  });
  return [...hunksOf(edits, document.source), ...others];
}

/** An empty finding at the start or the end of the file counts too, whatever its rule. */
function isAboutFile({ rule, start, end }: Finding, { text }: SourceText): boolean {
  return rule.wholeFile === true || (start === end && (start === 0 || start === text.length));
}

type Anchor = Pick<Detail, 'text' | 'near'>;

const WHOLE_FILE: Anchor & Pick<Detail, 'passage'> = {
  text: '',
  near: ['', ''],
  passage: { digest: '', before: '', after: '', scope: '', copies: 1 },
};

function anchors(source: SourceText): (line: number) => Anchor {
  const filled: number[] = [];
  for (let line = 1; line <= source.lineCount; line++) {
    if (/\S/.test(source.lineText(line))) filled.push(line);
  }
  const digests = new Map<number, string>();
  const digestOf = (line: number | undefined = 0): string => {
    const text = (): string => (line > 0 ? source.lineText(line).replace(/\s/g, '') : '');
    const digest = digests.get(line) ?? hash(text()).slice(0, NEAR_LENGTH);
    digests.set(line, digest);
    return digest;
  };
  const known = new Map<number, Anchor>();
  return (line) => {
    const anchor = known.get(line) ?? {
      text: detached(evened(source.lineText(line))),
      near: [
        digestOf(filled[partitionPoint(filled, (other) => other < line) - 1]),
        digestOf(filled[partitionPoint(filled, (other) => other <= line)]),
      ],
    };
    known.set(line, anchor);
    return anchor;
  };
}

const KEPT = new RegExp(`^(?: ?\\S){0,${MOST_TEXT}}`, 'u');

/** Spaces do not count towards the limit, so that respacing a line does not move the cut. */
function evened(line: string): string {
  return KEPT.exec(line.replace(/\s+/g, ' ').trim())?.[0] ?? '';
}
