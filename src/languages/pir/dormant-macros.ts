import { heredocFault } from './macro-advice.js';
import { OldLine } from './old-forms.js';
import type { Program } from './program.js';
import { inPlaceOf, type Token } from './token.js';

/**
 * Finds heredocs and old syntax in the macros that a file defines for others. The compiler reads a
 * body only where it is expanded, but it can be fixed only here.
 */
export function checkDormantMacros(program: Program): void {
  const isPasm = program.file.form === 'pasm';
  for (const { body, parameters, isConstant, isExpanded } of program.definitions.macros.values()) {
    if (isExpanded || body[0]?.origin) continue;
    const fault = heredocFault(body);
    if (fault) program.faults.push({ ...fault, level: 'should' });
    if (isConstant) continue;
    const names = new Set(parameters);
    let block: string | undefined;
    let line: Token[] = [];
    for (const token of body) {
      line.push(names.has(token.text) ? inPlaceOf(token, 'unknown', token.text) : token);
      if (token.kind !== 'newline') continue;
      // A parameter could hold the parentheses or brackets that a directive seems to lack.
      if (line[1]?.kind !== 'unknown' || block) {
        new OldLine(line, program, {
          isPasm,
          block,
          mayBeDeclared: () => true,
          isDormant: true,
        }).update();
      }
      const { text } = line[0] as Token;
      if (/^\.(?:begin|end)_/.test(text)) block = text.startsWith('.begin') ? text : undefined;
      line = [];
    }
  }
}
