// The status item: the active file's dialect, or that the server is gone.

import { Disposable, StatusBarAlignment, ThemeColor, window, workspace } from "vscode";
import { RequestType } from "vscode-languageclient/node";
import { DIALECT_NAMES, isServed } from "./languages";
import type { Revisions } from "./revisions";
import type { Server } from "./server";

const LANGUAGE_REQUEST = new RequestType<{ uri: string }, { language: string | null }, void>("florist/language");

const NOT_RUNNING = "$(warning) Florist is not running";

/** Half-typed text can look like the other dialect, so the item waits for a pause. */
const PAUSE_MILLISECONDS = 700;

export class Status implements Disposable {
  private readonly item = window.createStatusBarItem("florist.dialect", StatusBarAlignment.Right, 100);
  private readonly listeners: Disposable;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly server: Server,
    revisions: Revisions,
  ) {
    this.item.name = "Florist Dialect";
    this.listeners = Disposable.from(
      server.onDidChangeState(() => this.updateAfter(0)),
      window.onDidChangeActiveTextEditor(() => this.updateAfter(0)),
      workspace.onDidOpenTextDocument(() => this.updateAfter(0)),
      revisions.onDidChange(() => this.updateAfter(PAUSE_MILLISECONDS)),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
    this.item.dispose();
  }

  private updateAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.update(), milliseconds);
  }

  private async update(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !isServed(document)) {
      this.item.hide();
    } else if (this.server.failure !== undefined) {
      this.showFailure(this.server.failure);
    } else {
      if (this.item.text === NOT_RUNNING) this.item.hide();
      // If an edit or a restart makes the request fail, it also brings another update.
      const request = this.server.runningClient?.sendRequest(LANGUAGE_REQUEST, { uri: document.uri.toString() });
      const reply = await request?.catch(() => undefined);
      if (reply && document === window.activeTextEditor?.document) this.showDialect(reply.language);
    }
  }

  private showFailure(failure: string): void {
    this.item.text = NOT_RUNNING;
    this.item.tooltip = failure;
    this.item.backgroundColor = new ThemeColor("statusBarItem.warningBackground");
    this.item.command = "florist.restartServer";
    this.item.show();
  }

  private showDialect(language: string | null): void {
    this.item.text = language === null ? "Not checked" : (DIALECT_NAMES[language] ?? language);
    this.item.tooltip =
      language === null
        ? "Florist cannot tell this file's language."
        : `Florist reads this file as "${language}". To choose another, set language in a florist.toml.`;
    this.item.backgroundColor = undefined;
    this.item.command = { title: "Show Commands", command: "workbench.action.quickOpen", arguments: [">Florist: "] };
    this.item.show();
  }
}
