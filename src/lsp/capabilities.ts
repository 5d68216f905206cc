import {
  type ClientCapabilities,
  CodeActionKind,
  type MarkupKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { APPLY_EDIT, FIX_ALL } from './code-actions.js';

/** What the editor says that it can do. */
export interface Client {
  readonly hoverFormat: MarkupKind;
  /** Whether it takes a code action that holds its edit. If not, it gets a command. */
  readonly hasActionLiterals: boolean;
  readonly canWatchFiles: boolean;
}

export function clientOf({ textDocument, workspace }: ClientCapabilities): Client {
  return {
    hoverFormat: textDocument?.hover?.contentFormat?.includes('markdown')
      ? 'markdown'
      : 'plaintext',
    hasActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    canWatchFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
  };
}

export function serverCapabilities(client: Client): ServerCapabilities {
  const actions: ServerCapabilities = client.hasActionLiterals
    ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } }
    : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } };
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    ...actions,
  };
}
