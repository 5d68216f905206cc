import type { Level } from '../engine/level.js';
import { FORMAT_NAMES, FORMATS, type FormatEntry } from '../report/formats.js';
import { mostSevere } from '../report/severity.js';
import { InputError } from '../source/errors.js';
import type { Run } from '../workspace/run/run.js';
import { choice, type Flags, maxFindings } from './flags.js';
import { invocationOf } from './invocation.js';
import { complain, usesColor, writeAll } from './output.js';

const MOST_ON_A_TERMINAL = 50;

/** The report that the flags ask for. Bad flags throw an `InputError` before any file is checked. */
export class Report {
  readonly format: FormatEntry;
  readonly #most: number | undefined;

  constructor(
    private readonly flags: Flags,
    private readonly paths: readonly string[],
    private readonly failOn: Level,
  ) {
    this.format = chooseFormat(flags);
    this.#most = maxFindings(flags);
  }

  async print(run: Run, stream: NodeJS.WriteStream): Promise<void> {
    const { flags, format, failOn } = this;
    const isTerminal = stream.isTTY === true;
    const isPretty = format === FORMATS.pretty;
    const most = (this.#most ?? (isPretty && isTerminal ? MOST_ON_A_TERMINAL : 0)) || undefined;
    if (most && !isPretty && !format.canBeCut)
      complain('--max-findings has no effect on a report that counts or lists every file');
    const shown = format.canBeCut ? { ...run, files: mostSevere(run.files, most) } : run;
    const context = {
      color: usesColor(stream),
      failOn,
      rules: run.rules,
      maxFindings: most,
      isTerminal,
      invocation: invocationOf(
        flags,
        this.paths,
        run.baselines.map(({ name }) => name),
      ),
      changed: flags.fix ? run.rewrites.map(({ path }) => path) : undefined,
    };
    await writeAll(stream, (await format.load())(shown, context));
  }
}

function chooseFormat(flags: Flags): FormatEntry {
  const name = choice('format', flags.format ?? 'pretty', FORMAT_NAMES);
  if (!flags.statistics) return FORMATS[name];
  if (name !== 'json' && name !== 'pretty' && name !== 'compact')
    throw new InputError(`--statistics has no ${name} form`);
  const form = name === 'json' ? 'jsonStatistics' : 'statistics';
  return { load: async () => (await import('../report/statistics.js'))[form] };
}
