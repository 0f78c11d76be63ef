// The commands that choose which of a document's queries to run.

import { Position, Uri, window, workspace, type TextDocument } from "vscode";
import { fileName, isServed } from "./languages";
import { questionOfLens, questionsIn, selectedQuestions, type Question, type WrittenQuestion } from "./questions";
import type { ResultsView } from "./results/view";
import type { Server } from "./server";

const NOTICE_MILLISECONDS = 6000;
const NO_PROGRAM = "Florist runs the queries of a program on disk or in an untitled editor. Open one first.";

/** The argument of `florist.runQuery`. A lens adds the text that its query had. */
export type RunArgument = { uri: string } & (
  { position: { line: number; character: number }; text?: string } | { query: string }
);

export class QueryCommands {
  constructor(
    private readonly server: Server,
    private readonly view: ResultsView,
  ) {}

  async runQuery(argument: RunArgument): Promise<void> {
    const document = await workspace.openTextDocument(Uri.parse(argument.uri));
    if ("query" in argument) return this.view.run([{ uri: document.uri, text: argument.query }]);
    const position = new Position(argument.position.line, argument.position.character);
    const found = questionOfLens(await this.written(document), position, argument.text);
    return this.runOrAsk(found ? [found] : [], "The query is no longer there");
  }

  async runSelection(): Promise<void> {
    if (!window.activeTextEditor) throw new Error(NO_PROGRAM);
    const { document, selection } = window.activeTextEditor;
    const questions = selectedQuestions(document, await this.written(document), selection);
    await this.runOrAsk(questions, "There is no query at the cursor");
  }

  /** A button in an editor's title passes that editor's file. */
  async runAll(uri: unknown): Promise<void> {
    const document = uri instanceof Uri ? await workspace.openTextDocument(uri) : window.activeTextEditor?.document;
    if (!document) throw new Error(NO_PROGRAM);
    await this.runOrAsk(await this.written(document), `${fileName(document.uri)} holds no query`);
  }

  private async written(document: TextDocument): Promise<WrittenQuestion[]> {
    if (!isServed(document)) throw new Error(NO_PROGRAM);
    return questionsIn(await this.server.client(), document);
  }

  private async runOrAsk(questions: Question[], whyNone: string): Promise<void> {
    if (questions.length > 0) return this.view.run(questions);
    window.setStatusBarMessage(`${whyNone}. Type a query in the box.`, NOTICE_MILLISECONDS);
    return this.view.focusQueryBox();
  }
}
