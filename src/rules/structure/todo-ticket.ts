import { defineRule } from '../../engine/rule.js';
import type { SourceText } from '../../source/source-text.js';
import { type Span, spanAt } from '../../source/span.js';

interface Options {
  readonly words: readonly string[];
  readonly allowedWithTicket: readonly string[];
}

/** `#12`, `GH 12`, `TT #12`, `RT12`, `issue 12`, or the address of one. */
const TICKET =
  /(?<!&)# ?\d|\b(?:GH|TT|RT|trac|ticket|issue|bug)[ :#-]{0,3}\d|\/(?:issues?|tickets?|pull)\/\d|[?&]id=\d/gi;
/** How many lines after the label, and before it, a ticket still counts as next to it. */
const REACH = { after: 3, before: 1 };

export const todoTicket = defineRule<Options>({
  id: 'todo-ticket',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  options: {
    words: { default: ['TODO', 'FIXME', 'XXX'], description: 'The labels to look for' },
    allowedWithTicket: {
      default: ['XXX'],
      description: 'The labels that may stay if a ticket number is next to them',
    },
  },
  docs: {
    summary: 'Track open work in tickets: no `TODO` or `FIXME`, and `XXX` only with a number',
    reason:
      'Nobody is reminded of a label in a comment. pdd07 keeps one label, `XXX`, for a bug that ' +
      'must be fixed soon and has a ticket. `GH #12`, `TT #12`, `RT 12`, `#12` and the address ' +
      'of a ticket all count, on the same line or close by in the same comment.',
    section: 'pdd07, Code Structure',
    examples: [
      { bad: '/* TODO: check for overflow */\n', good: '/* XXX GH #12: check for overflow */\n' },
    ],
  },
  create: ({ c, source, type, options, report }) => ({
    file() {
      const tickets = new Map<Span, ReadonlySet<number>>();
      for (const word of options.words) {
        for (const label of occurrences(source.text, word)) {
          const isPod = type.kind === 'ops' || type.kind === 'pmc';
          const prose =
            spanAt(c.comments, label.start) ?? (isPod ? spanAt(c.foreign, label.start) : undefined);
          if (!prose) continue;
          const lines = tickets.get(prose) ?? ticketLines(source, prose);
          tickets.set(prose, lines);
          const message = adviceOn(word, isNear(lines, source.lineAt(label.start)), options);
          if (message) report({ at: label, message });
        }
      }
    },
  }),
});

function adviceOn(word: string, hasTicket: boolean, options: Options): string | undefined {
  if (options.allowedWithTicket.includes(word)) {
    return hasTicket ? undefined : `Put a ticket number next to this \`${word}\``;
  }
  const [allowed] = options.allowedWithTicket;
  if (hasTicket) {
    const ifUrgent = allowed ? `, or if urgent write \`${allowed}\`` : '';
    return `Drop this \`${word}\` and keep its ticket number${ifUrgent}`;
  }
  const ifUrgent = allowed ? `; if urgent, write \`${allowed}\` and its number here` : '';
  return `Move this \`${word}\` to a ticket${ifUrgent}`;
}

/**
 * The places where a word is not part of a name, a path or a placeholder. POD's `B<TODO>`
 * counts.
 */
function occurrences(text: string, word: string): Span[] {
  const spans: Span[] = [];
  for (let start = word ? text.indexOf(word) : -1; start >= 0; ) {
    const end = start + word.length;
    const isPart =
      /(?:[\w"'$]|(?<![BI])<|[a-z][./-])$/.test(text.slice(Math.max(0, start - 2), start)) ||
      /^(?:\w|\.[a-z])/.test(text.slice(end, end + 2));
    if (!isPart) spans.push({ start, end });
    start = text.indexOf(word, end);
  }
  return spans;
}

function ticketLines(source: SourceText, prose: Span): Set<number> {
  const matches = source.slice(prose).matchAll(TICKET);
  return new Set(Array.from(matches, ({ index }) => source.lineAt(prose.start + index)));
}

function isNear(lines: ReadonlySet<number>, line: number): boolean {
  for (let other = line - REACH.before; other <= line + REACH.after; other++) {
    if (lines.has(other)) return true;
  }
  return false;
}
