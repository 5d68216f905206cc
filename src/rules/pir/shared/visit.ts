import {
  type OptionSpec,
  type Report,
  type RuleContext,
  unsafeFix,
  type Visitor,
} from '../../../engine/rule.js';
import type { Program } from '../../../languages/pir/program.js';
import type { Token } from '../../../languages/pir/token.js';
import { programsOf } from '../../../project/pir/programs.js';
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
      for (const program of programs) check(program, report);
    },
  };
}

export interface StandaloneOption {
  readonly standalone: boolean;
}

/** `what` is the thing that an including file could supply. */
export function standaloneOption(what: string): OptionSpec<boolean> {
  return {
    default: true,
    description: `Each file must compile on its own. Turn it off for files that get ${what} from the file that includes them`,
  };
}
