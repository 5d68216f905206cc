import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Connection,
  createConnection,
  type InitializeResult,
  type MarkupKind,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import { causeOf } from '../source/errors.js';
import type { Analysis } from './analysis.js';
import { hoverAt } from './hover.js';
import { Session, type SessionOptions } from './session.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.parrot-lint`;
/** How long typing must pause before a check. */
const PAUSE_MS = 100;

const INTRODUCTION: InitializeResult = {
  serverInfo: { name: manifest.name, version: manifest.version },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    hoverProvider: true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  },
};

/** Speaks the Language Server Protocol until the client leaves, and then ends the process. */
export function serve(
  options: SessionOptions,
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
): void {
  new Server(createConnection(input, output), options).listen();
}

class Server {
  readonly #documents = new TextDocuments(TextDocument);
  readonly #session: Session;
  readonly #timers = new Map<string, NodeJS.Timeout>();
  /** What is wrong with each document's check. A fault is shown once, not at each keystroke. */
  readonly #faults = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    options: SessionOptions,
  ) {
    this.#session = new Session(
      options,
      () => this.#documents.all(),
      () => this.#recheckAll(),
    );
  }

  listen(): void {
    const { connection } = this;
    const documents = this.#documents;
    let markup: MarkupKind = 'markdown';
    connection.onInitialize(({ capabilities }) => {
      if (capabilities.textDocument?.hover?.contentFormat?.includes(markup) === false)
        markup = 'plaintext';
      return INTRODUCTION;
    });
    connection.onHover(async ({ textDocument: { uri }, position }) => {
      const [hover] = await this.#with(uri, (analysis) => [hoverAt(analysis, position, markup)]);
      return hover ?? null;
    });
    connection.onDidChangeWatchedFiles(() => this.#recheckAll());
    connection.onCodeAction((params) =>
      this.#with(params.textDocument.uri, (analysis) => codeActions(analysis, params)),
    );
    connection.onDocumentFormatting(({ textDocument }) =>
      this.#with(textDocument.uri, (analysis) => analysis.allFixes()),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.#with(textDocument.uri, (analysis) => analysis.fixesIn(range)),
    );
    documents.onDidOpen(() => this.#session.renew());
    documents.onDidChangeContent(({ document }) => this.#schedule(document.uri));
    // A saved header bears on the findings of other files.
    documents.onDidSave(() => this.#recheckAll());
    documents.onDidClose(({ document: { uri } }) => {
      this.#faults.delete(uri);
      // Its unsaved text is gone.
      this.#recheckAll();
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.listen(connection);
    connection.listen();
  }

  #recheckAll(): void {
    this.#session.renew();
    for (const uri of this.#documents.keys()) this.#schedule(uri);
  }

  #schedule(uri: string): void {
    clearTimeout(this.#timers.get(uri));
    const timer = setTimeout(() => void this.#publish(uri), PAUSE_MS);
    this.#timers.set(uri, timer);
  }

  async #publish(uri: string): Promise<void> {
    this.#timers.delete(uri);
    const version = this.#documents.get(uri)?.version;
    const diagnostics = await this.#with(uri, (analysis) => analysis.diagnostics());
    const isCurrent = version !== undefined && this.#documents.get(uri)?.version === version;
    if (isCurrent) await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Answers from a document's analysis, or with nothing if there is none to be had. */
  async #with<T>(uri: string, answer: (analysis: Analysis) => T[] | Promise<T[]>): Promise<T[]> {
    const document = this.#documents.get(uri);
    try {
      const analysis = document && (await this.#session.analyse(document));
      const items = analysis ? await answer(analysis) : [];
      this.#faults.delete(uri);
      return items;
    } catch (error) {
      const message = `parrot-lint: ${causeOf(error)}`;
      if (![...this.#faults.values()].includes(message)) {
        const params = { type: MessageType.Error, message };
        void this.connection.sendNotification(ShowMessageNotification.method, params);
      }
      this.#faults.set(uri, message);
      return [];
    }
  }
}

async function codeActions(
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
