import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import { causeOf } from '../source/errors.js';
import type { Analysis } from './analysis.js';
import { type Client, clientOf, serverCapabilities } from './capabilities.js';
import { APPLY_EDIT, asCommand, codeActions } from './code-actions.js';
import { hoverAt } from './hover.js';
import { Session, type SessionOptions } from './session.js';

/** How long typing must pause before a check. */
const PAUSE_MS = 100;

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
  /** The last error of each document's check, so that it is shown once and not at each keystroke. */
  readonly #faults = new Map<string, string>();
  #client: Client | undefined;
  #isShutDown = false;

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
    this.#handleLifecycle();
    this.#handleRequests();
    this.#handleChanges();
    this.#documents.listen(this.connection);
    this.connection.listen();
  }

  #handleLifecycle(): void {
    const { connection } = this;
    connection.onInitialize(({ capabilities }) => {
      this.#client = clientOf(capabilities);
      return {
        serverInfo: { name: manifest.name, version: manifest.version },
        capabilities: serverCapabilities(this.#client),
      };
    });
    connection.onInitialized(() => {
      if (!this.#client?.canWatchFiles) return;
      // A file of any name can be included. If the client refuses, a save still checks again.
      const watchers = [{ globPattern: '**/*' }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch((error: unknown) => connection.console.warn(causeOf(error)));
    });
    connection.onShutdown(() => {
      this.#runningClient();
      this.#isShutDown = true;
    });
  }

  #handleRequests(): void {
    const { connection } = this;
    connection.onHover(async ({ textDocument: { uri }, position }) => {
      const { hoverFormat } = this.#runningClient();
      const [hover] = await this.#with(uri, (one) => [hoverAt(one, position, hoverFormat)]);
      return hover ?? null;
    });
    connection.onCodeAction(async (params) => {
      const { hasActionLiterals } = this.#runningClient();
      const actions = await this.#with(params.textDocument.uri, (one) => codeActions(one, params));
      return hasActionLiterals ? actions : actions.map(asCommand);
    });
    connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
      this.#runningClient();
      if (command !== APPLY_EDIT || !edit)
        throw new ResponseError(ErrorCodes.InvalidParams, `expected ${APPLY_EDIT} with an edit`);
      await connection.workspace.applyEdit({ edit: edit as WorkspaceEdit });
    });
    connection.onDocumentFormatting(({ textDocument }) => {
      this.#runningClient();
      return this.#with(textDocument.uri, (analysis) => analysis.allFixes());
    });
    connection.onDocumentRangeFormatting(({ textDocument, range }) => {
      this.#runningClient();
      return this.#with(textDocument.uri, (analysis) => analysis.fixesIn(range));
    });
  }

  #handleChanges(): void {
    const documents = this.#documents;
    this.connection.onDidChangeWatchedFiles(({ changes }) => {
      // Git writes its own files at every `git status`, which editors run all the time.
      if (changes.some(({ uri }) => !uri.includes('/.git/'))) this.#recheckAll();
    });
    documents.onDidOpen(() => this.#session.renew());
    documents.onDidChangeContent(({ document }) => this.#schedule(document.uri));
    // A saved header can change the findings of other files.
    documents.onDidSave(() => this.#recheckAll());
    documents.onDidClose(({ document: { uri } }) => {
      this.#faults.delete(uri);
      // Other files may have been checked against its unsaved text.
      this.#recheckAll();
      if (!this.#isShutDown) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  /** Refuses a request before `initialize` or after `shutdown`, as the protocol asks. */
  #runningClient(): Client {
    if (!this.#client)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'the server is not initialized');
    if (this.#isShutDown)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'the server is shut down');
    return this.#client;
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
    if (isCurrent && !this.#isShutDown)
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Answers from a document's analysis. If the check fails, shows the error and answers nothing. */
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
