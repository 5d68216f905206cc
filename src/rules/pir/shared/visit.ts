import {
  type OptionSpec,
  type Report,
  type RuleContext,
  unsafeFix,
  type Visitor,
} from '../../../engine/rule.js';
import type { Program } from '../../../languages/pir/program.js';
import type { Origin, Token } from '../../../languages/pir/token.js';
import { filesBetween, pirFileAt } from '../../../project/pir/includes.js';
import { inContext, programsOf, readingsOf } from '../../../project/pir/programs.js';
import type { Project } from '../../../project/project.js';
import { addTo } from '../../../source/lists.js';
import type { Edit } from '../../../source/span.js';

export interface PirReport extends Pick<Report, 'message' | 'level'> {
  readonly at: Token;
  /** An unsafe fix. */
  readonly edits?: readonly Edit[] | undefined;
}

export type Reporter = (report: PirReport) => void;

type Check = (program: Program, report: Reporter) => void;

/** A fault in an included file. `at` is the `.include` or the macro that brings it in. */
type IncludedFault = PirReport & { readonly origin: Origin };

/**
 * Runs a check on each program of a file. A fault in an included file stops this one from compiling
 * too, so each `.include` gets one finding, which a run leaves out if it reports the faults below.
 */
export function visitPrograms(
  context: Pick<RuleContext, 'document' | 'project' | 'report'>,
  check: Check,
  { standalone }: StandaloneOption = { standalone: 'auto' },
): Visitor {
  const programs = programsOf(context);
  if (programs.length === 0) return {};
  return {
    file() {
      const reports = programs.flatMap((alone) =>
        sharedReports(standalone === true ? [alone] : inContext(context, alone), check),
      );
      const bySite = new Map<number, IncludedFault[]>();
      for (const report of reports) {
        const { at, message, level, edits } = report;
        const { origin } = at;
        if (!origin)
          context.report({ at, message, level, fix: edits && { ...unsafeFix(), edits } });
        else if (level === undefined) addTo(bySite, at.start, { ...report, origin });
      }
      const reportersOf =
        standalone === true
          ? () => []
          : reporterFinder(context.project, context.document.path, check);
      for (const faults of bySite.values()) context.report(atInclude(faults, reportersOf));
    },
  };
}

/** Names the first fault that only this program has, or else the first of all. */
function atInclude(
  faults: readonly IncludedFault[],
  reportersOf: (origin: Origin) => readonly string[],
): Report {
  const reporters = faults.map(({ origin }) => reportersOf(origin));
  const onlyHere = reporters.findIndex((files) => files.length === 0);
  const { at, message, origin } = faults[Math.max(0, onlyHere)] as IncludedFault;
  const distinct = new Map(reporters.map((files) => [files.join('\0'), files]));
  return {
    at,
    message: `${message} (at \`${placeOf(origin)}\`, which is brought in here)`,
    repeats: onlyHere < 0 ? [...distinct.values()] : undefined,
  };
}

/** Finds the files below `top` that report a fault themselves: its own file, and those between. */
function reporterFinder(project: Project, top: string, check: Check): (origin: Origin) => string[] {
  const faultsByFile = new Map<string, ReadonlySet<string>>();
  const faultsOf = (path: string): ReadonlySet<string> => {
    const faults = faultsByFile.get(path) ?? faultPlaces(project, path, check);
    faultsByFile.set(path, faults);
    return faults;
  };
  const waysDown = new Map<string, string[]>();
  return (origin) => {
    const files = waysDown.get(origin.path) ?? filesBetween(project, top, origin.path);
    waysDown.set(origin.path, files);
    return files.filter((path) => faultsOf(path).has(placeOf(origin)));
  };
}

/** The lines whose faults a file reports. A mere warning, as in an unused macro, does not count. */
function faultPlaces(project: Project, path: string, check: Check): Set<string> {
  const source = project.fact(pirFileAt, path)?.source;
  if (!source) return new Set();
  return new Set(
    sharedReports(readingsOf(project, path), check)
      .filter(({ level }) => level === undefined)
      .map(({ at }) => placeOf(at.origin ?? { path, source, offset: at.start })),
  );
}

const placeOf = ({ path, source, offset }: Origin): string => `${path}:${source.lineAt(offset)}`;

/** What holds for every includer. A fault that only one of them has is reported in that file. */
function sharedReports(programs: Iterable<Program>, check: Check): PirReport[] {
  let shared: PirReport[] | undefined;
  for (const program of programs) {
    const own: PirReport[] = [];
    check(program, (report) => own.push(report));
    const places = shared && new Set(own.map(keyOfReport));
    shared = shared?.filter((report) => places?.has(keyOfReport(report))) ?? own;
    if (shared.length === 0) break;
  }
  return shared ?? [];
}

/** All the faults of an included file start at its `.include`. */
const keyOfReport = ({ at }: PirReport): string =>
  at.origin ? `${at.start} ${placeOf(at.origin)}` : `${at.start}`;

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
