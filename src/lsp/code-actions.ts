import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
} from 'vscode-languageserver';
import type { Analysis } from './analysis.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.parrot-lint`;
/** Its one argument is a `WorkspaceEdit`, which the server asks the client to apply. */
export const APPLY_EDIT = 'parrot-lint.applyEdit';

/** The quick fixes for a range, and then the action that fixes the whole file. */
export async function codeActions(
  analysis: Analysis,
  { textDocument: { uri }, range, context: { only, triggerKind } }: CodeActionParams,
): Promise<CodeAction[]> {
  const isNamed = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) === true;
  const kind = CodeActionKind.QuickFix;
  const quickFixes = !only || isNamed(kind) ? await analysis.quickFixes(range) : [];
  const actions: CodeAction[] = quickFixes.map(({ diagnostic, ...action }) => ({
    ...action,
    kind,
    diagnostics: [diagnostic],
  }));
  // Some editors ask at every move of the cursor, which is too often to fix a whole file.
  const wantsAll = only ? isNamed(FIX_ALL) : triggerKind !== CodeActionTriggerKind.Automatic;
  const all = wantsAll ? analysis.allFixes() : [];
  const edit = { changes: { [uri]: all } };
  if (all.length > 0)
    actions.push({ title: 'Apply all safe parrot-lint fixes', kind: FIX_ALL, edit });
  return actions;
}

/** The same action, for a client that knows only commands. */
export function asCommand({ title, edit }: CodeAction): Command {
  return { title, command: APPLY_EDIT, arguments: [edit] };
}
