import type { FromView } from "../src/shared/messages";

const editor = acquireVsCodeApi();

export function send(message: FromView): void {
  editor.postMessage(message);
}
