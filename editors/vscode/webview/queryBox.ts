// The box in which a query is typed, with its history and the Stop button.

import { button, element } from "./dom";
import { send } from "./host";

const MOST_LINES = 6;

export class QueryBox {
  private readonly prompt = element("span", { className: "prompt", ariaHidden: "true" });
  private readonly input = element("textarea", { rows: 1, wrap: "off", spellcheck: false, ariaLabel: "Query" });
  private readonly run = button("Run", () => this.ask(), { className: "primary" });
  private readonly stop = button("Stop", () => send({ type: "stop" }), { title: "Stop (Escape)", disabled: true });
  readonly root = element("header", { className: "query-box" }, this.prompt, this.input, this.run, this.stop);

  private history: string[] = [];
  /** The entry that is shown. One past the last is what the user was typing. */
  private place = 0;
  private draft = "";

  constructor() {
    this.input.oninput = () => this.fit();
    this.input.onkeydown = (event) => {
      if (this.handleKey(event)) event.preventDefault();
    };
  }

  focus(): void {
    this.input.focus();
  }

  setSubject(fileName: string | undefined, queryMark: string): void {
    this.prompt.textContent = queryMark;
    this.run.disabled = fileName === undefined;
    this.run.title = fileName === undefined ? "Open a program first" : `Ask ${fileName} (Enter)`;
    this.input.placeholder =
      fileName === undefined ? "Open a program to ask it a query" : `Ask ${fileName} a query (↑ for history)`;
  }

  setHistory(queries: string[]): void {
    this.history = queries;
    this.place = queries.length;
  }

  setRunning(isRunning: boolean): void {
    if (!isRunning && document.activeElement === this.stop) this.focus();
    this.stop.disabled = !isRunning;
  }

  private handleKey(event: KeyboardEvent): boolean {
    if (event.isComposing || event.shiftKey || event.altKey) return false;
    const { value, selectionStart, selectionEnd } = this.input;
    if (event.key === "Enter") this.ask();
    else if (event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n")) this.recall(this.place - 1);
    else if (event.key === "ArrowDown" && !value.slice(selectionEnd).includes("\n")) this.recall(this.place + 1);
    else return false;
    return true;
  }

  private ask(): void {
    const query = this.input.value.trim();
    if (query === "" || this.run.disabled) return;
    send({ type: "ask", query });
    this.show("");
  }

  private recall(place: number): void {
    if (place < 0 || place > this.history.length) return;
    if (this.place === this.history.length) this.draft = this.input.value;
    this.place = place;
    this.show(this.history[place] ?? this.draft);
  }

  private show(text: string): void {
    this.input.value = text;
    this.fit();
  }

  private fit(): void {
    this.input.rows = Math.min(this.input.value.split("\n").length, MOST_LINES);
  }
}
