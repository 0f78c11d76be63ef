// The document that the query box and the shell are about: the served one that was last active and is still open.

import { Disposable, EventEmitter, window, workspace, type TextDocument } from "vscode";
import { isServed } from "./languages";

export class Subject implements Disposable {
  document?: TextDocument;
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(() => this.update()),
    window.onDidChangeVisibleTextEditors(() => this.update()),
    // A change of language closes the document and opens it again.
    workspace.onDidOpenTextDocument(() => this.update()),
    workspace.onDidCloseTextDocument(() => this.update()),
  );

  constructor() {
    this.update();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private update(): void {
    const visible = window.visibleTextEditors.map((editor) => editor.document);
    const candidates = [window.activeTextEditor?.document, this.document, ...visible];
    const document = candidates.find((candidate) => candidate && !candidate.isClosed && isServed(candidate));
    if (document === this.document) return;
    this.document = document;
    this.changed.fire();
  }
}
