import { commands, window, workspace } from "vscode";

/** Whether the workspace's code may run. If not, tells the user how to allow it. */
export function mayRunCode(): boolean {
  if (workspace.isTrusted) return true;
  const message = "Florist runs queries and the shell only in a trusted workspace.";
  void window.showWarningMessage(message, "Manage Workspace Trust").then(async (choice) => {
    if (choice) await commands.executeCommand("workbench.trust.manage");
  });
  return false;
}
