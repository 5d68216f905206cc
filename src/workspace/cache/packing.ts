import type { Diagnostic } from '../../engine/diagnostic.js';
import type { Checked, Outcome } from '../run/outcome.js';

/** What many diagnostics have in common. */
export type Wording = Pick<Diagnostic, 'rule' | 'level' | 'message' | 'fix'>;

/** An outcome with its diagnostics as numbers, which are far quicker to read back from JSON. */
export type Packed =
  | Exclude<Outcome, Checked>
  | (Omit<Extract<Outcome, Checked>, 'result'> & {
      readonly result: Omit<Checked['result'], 'diagnostics' | 'lines'>;
      readonly numbers: readonly number[];
      /** Of the lines that the diagnostics begin on, in their order. */
      readonly texts: readonly string[];
    });

const NUMBERS_EACH = 5;

export class Packer {
  readonly wordings: Wording[] = [];
  readonly #places = new Map<string, number>();

  pack(outcome: Outcome): Packed {
    if (outcome.kind !== 'checked') return outcome;
    const { diagnostics, lines, ...result } = outcome.result;
    const numbers: number[] = [];
    const texts: string[] = [];
    let latest = 0;
    for (const { line, column, endLine, endColumn, rule, level, message, fix } of diagnostics) {
      numbers.push(this.#placeOf({ rule, level, message, fix }), line, column, endLine, endColumn);
      if (line !== latest) texts.push(lines[line] ?? '');
      latest = line;
    }
    return { ...outcome, result, numbers, texts };
  }

  #placeOf(wording: Wording): number {
    const key = `${wording.rule} ${wording.level} ${wording.fix} ${wording.message}`;
    let place = this.#places.get(key);
    if (place === undefined) {
      place = this.wordings.push(wording) - 1;
      this.#places.set(key, place);
    }
    return place;
  }
}

export function unpack(packed: Packed, wordings: readonly Wording[]): Outcome {
  if (packed.kind !== 'checked') return packed;
  const { kind, digest, state, within, repeats, numbers, texts } = packed;
  const diagnostics: Diagnostic[] = [];
  const lines: Record<number, string> = {};
  let latest = 0;
  let taken = 0;
  for (let at = 0; at < numbers.length; at += NUMBERS_EACH) {
    const { rule, level, message, fix } = wordings[numbers[at] as number] as Wording;
    const line = numbers[at + 1] as number;
    const column = numbers[at + 2] as number;
    const endLine = numbers[at + 3] as number;
    const endColumn = numbers[at + 4] as number;
    diagnostics.push({ rule, level, line, column, endLine, endColumn, message, fix });
    if (line !== latest) lines[line] = texts[taken++] as string;
    latest = line;
  }
  const { path, language, fixed, details } = packed.result;
  const result = { path, language, diagnostics, fixed, lines, details };
  return { kind, digest, result, state, within, repeats };
}
