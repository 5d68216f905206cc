import {
  type OptionSpec,
  type Report,
  type RuleContext,
  unsafeFix,
  type Visitor,
} from '../../../engine/rule.js';
import type { Program } from '../../../languages/pir/program.js';
import type { Token } from '../../../languages/pir/token.js';
import { inContext, programsOf } from '../../../project/pir/programs.js';
import type { Edit } from '../../../source/span.js';

export interface PirReport extends Pick<Report, 'message' | 'level'> {
  readonly at: Token;
  /** An unsafe fix. */
  readonly edits?: readonly Edit[] | undefined;
}

export type Reporter = (report: PirReport) => void;

/**
 * Runs a check on each program of a file. A fault in an included file stops this one from
 * compiling too, so the first is reported at the `.include` or macro that brought it in.
 */
export function visitPrograms(
  context: Pick<RuleContext, 'document' | 'project' | 'report'>,
  check: (program: Program, report: Reporter) => void,
  { standalone }: StandaloneOption = { standalone: 'auto' },
): Visitor {
  const programs = programsOf(context);
  if (programs.length === 0) return {};
  const reportedSites = new Set<number>();
  const report: Reporter = ({ at, message, level, edits }) => {
    const { origin } = at;
    if (!origin) {
      context.report({ at, message, level, fix: edits && { ...unsafeFix(), edits } });
    } else if (level === undefined && !reportedSites.has(at.start)) {
      reportedSites.add(at.start);
      const place = `${origin.path}:${origin.source.lineAt(origin.offset)}`;
      context.report({ at, message: `${message} (at \`${place}\`, which is brought in here)` });
    }
  };
  return {
    file() {
      for (const alone of programs) {
        if (standalone === true) check(alone, report);
        else sharedReports(inContext(context, alone), check).forEach(report);
      }
    },
  };
}

/** What holds for every includer. A fault that only one of them has is reported in that file. */
function sharedReports(
  programs: Iterable<Program>,
  check: (program: Program, report: Reporter) => void,
): PirReport[] {
  let shared: PirReport[] | undefined;
  for (const program of programs) {
    const own: PirReport[] = [];
    check(program, (report) => own.push(report));
    const places = shared && new Set(own.map(({ at }) => at.start));
    shared = shared?.filter(({ at }) => places?.has(at.start)) ?? own;
    if (shared.length === 0) break;
  }
  return shared ?? [];
}

export interface StandaloneOption {
  readonly standalone: boolean | 'auto';
}

/** `what` is the thing that an including file could supply. */
export function standaloneOption(what: string): OptionSpec<boolean | 'auto'> {
  return {
    default: 'auto',
    choices: ['auto', true, false],
    description:
      `With \`"auto"\`, a file may get ${what} from the files that include it. With \`true\`, it ` +
      'must compile on its own. With `false`, it may also get them from a file that is out of sight',
  };
}
