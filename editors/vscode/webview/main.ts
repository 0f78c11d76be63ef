// The results view's page. The extension holds the state; this draws what it is told.

import type { ToView } from "../src/shared/messages";
import type { Run } from "../src/shared/run";
import { element } from "./dom";
import { send } from "./host";
import { QueryBox } from "./queryBox";
import { RunSection } from "./runSection";

const box = new QueryBox();
const hint = element("p", { className: "hint muted" }, "Type a query above, or choose Run over one in the editor.");
const list = element("main", { tabIndex: 0, ariaLabel: "Results" }, hint);
let sections = new Map<number, RunSection>();

function receive(message: ToView): void {
  switch (message.type) {
    case "runs":
      showRuns(message.runs);
      break;
    case "run":
      sections.get(message.run.id)?.update(message.run);
      break;
    case "progress":
      sections.get(message.id)?.showProgress(message.text);
      break;
    case "outdated":
      for (const [id, section] of sections) section.setOutdated(message.ids.includes(id));
      break;
    case "subject":
      box.setSubject(message.fileName, message.queryMark);
      break;
    case "history":
      box.setHistory(message.queries);
      break;
    case "focus":
      box.focus();
      break;
  }
  box.setRunning([...sections.values()].some((section) => section.isBusy));
}

function showRuns(runs: Run[]): void {
  for (const section of sections.values()) section.dispose();
  sections = new Map(runs.map((run) => [run.id, new RunSection(run)]));
  list.replaceChildren(...(runs.length === 0 ? [hint] : [...sections.values()].map((section) => section.root)));
  list.scrollTop = 0;
}

document.body.append(box.root, list);
window.addEventListener("message", (event: MessageEvent<ToView>) => receive(event.data));
window.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !event.isComposing) send({ type: "stop" });
});
send({ type: "ready" });
