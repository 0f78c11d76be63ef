// A query's answers, with the controls that sort, filter and export them.

import { arranged, cells, headings, isNumber, tableOf } from "../src/shared/answers";
import type { Answer, Arrangement } from "../src/shared/answers";
import { counted } from "../src/shared/run";
import { button, element } from "./dom";
import { send } from "./host";

/** Rows are drawn as they are scrolled to, so that a huge result does not freeze the view. */
const ROWS_AT_ONCE = 200;

export class AnswerTable {
  private readonly filter = element("input", { type: "text", placeholder: "Filter", ariaLabel: "Filter the answers" });
  private readonly matches = element("span", { className: "matches muted", role: "status" });
  private readonly head = element("tr");
  private readonly body = element("tbody");
  private readonly end = element("div", { className: "table-end" });
  private readonly endWatcher = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.drawMoreRows();
  });

  readonly controls: HTMLElement;
  readonly root = element(
    "div",
    { className: "answers" },
    element("table", { ariaLabel: "Answers" }, element("thead", {}, this.head), this.body),
    this.end,
  );

  private all = tableOf([]);
  private shown = this.all;
  private numericColumns: boolean[] = [];
  private sort: Arrangement["sort"];

  constructor(private readonly id: number) {
    this.filter.oninput = () => this.draw();
    const exports = [this.exportButtons("copy", "Copy"), this.exportButtons("save", "Save")];
    this.controls = element("div", { className: "controls" }, this.matches, this.filter, ...exports);
  }

  show(answers: Answer[]): void {
    this.all = tableOf(answers);
    const { variables } = this.all;
    this.root.hidden = this.controls.hidden = variables.length === 0;
    this.numericColumns = variables.map((name) => answers.every(({ bindings }) => isNumber(bindings[name] ?? "")));
    const columns = headings(this.all).map((heading, column) => {
      const sorter = button(heading, () => this.sortBy(column), { title: `Sort by ${heading}` });
      return element("th", { scope: "col", className: this.classOf(column) }, sorter);
    });
    this.head.replaceChildren(...columns);
    this.draw();
  }

  dispose(): void {
    this.endWatcher.disconnect();
  }

  private get arrangement(): Arrangement {
    return { filter: this.filter.value, sort: this.sort };
  }

  private exportButtons(type: "copy" | "save", label: string): HTMLElement {
    const buttons = (["csv", "json"] as const).map((format) => {
      const title = `${label} as ${format.toUpperCase()}`;
      const onclick = () => send({ type, id: this.id, format, arrangement: this.arrangement });
      return button(format.toUpperCase(), onclick, { className: "link", title, ariaLabel: title });
    });
    return element("span", { className: "export" }, element("span", { className: "muted" }, label), ...buttons);
  }

  /** Ascending, then descending, then the server's order again. */
  private sortBy(column: number): void {
    if (this.sort?.column !== column) this.sort = { column, descending: false };
    else this.sort = this.sort.descending ? undefined : { column, descending: true };
    this.draw();
  }

  private draw(): void {
    this.shown = arranged(this.all, this.arrangement);
    const order = this.sort?.descending ? "descending" : "ascending";
    [...this.head.cells].forEach((cell, column) => (cell.ariaSort = this.sort?.column === column ? order : null));
    const isFiltered = this.filter.value.trim() !== "";
    this.matches.textContent = isFiltered ? `${counted(this.shown.answers.length, "row")} shown` : "";
    this.body.replaceChildren();
    this.drawMoreRows();
  }

  private drawMoreRows(): void {
    const drawn = this.body.rows.length;
    this.body.append(...this.shown.answers.slice(drawn, drawn + ROWS_AT_ONCE).map((answer) => this.row(answer)));
    this.endWatcher.disconnect();
    if (this.body.rows.length < this.shown.answers.length) this.endWatcher.observe(this.end);
  }

  private row(answer: Answer): HTMLElement {
    const values = cells(this.all, answer).map((cell, column) =>
      element("td", { className: this.classOf(column) }, cell),
    );
    return element("tr", { className: answer.truth === "undefined" ? "undefined" : "" }, ...values);
  }

  private classOf(column: number): string {
    if (column === this.all.variables.length) return "truth";
    return this.numericColumns[column] ? "number" : "";
  }
}
