// `.ergo` is also the extension of ErgoScript, an unrelated language.

import { ConfigurationTarget, languages, window, workspace } from "vscode";

const PATTERN = "*.ergo";

export async function chooseErgoLanguage(): Promise<void> {
  const others = (await languages.getLanguages()).filter((id) => id !== "flora" && /ergo/i.test(id));
  const choices = [
    ...others.map((id) => ({ label: id, id })),
    { label: "Plain Text", id: "plaintext", description: "Florist leaves them alone" },
    { label: "Flora-2", id: "flora", description: "ErgoAI programs" },
  ];
  const choice = await window.showQuickPick(choices, { placeHolder: "The language of .ergo files" });
  if (!choice) return;

  const files = workspace.getConfiguration("files");
  const current = files.inspect<Record<string, string>>("associations");
  // The workspace's choice would hide the user's.
  const [associations, target] = current?.workspaceValue?.[PATTERN]
    ? [current.workspaceValue, ConfigurationTarget.Workspace]
    : [current?.globalValue, ConfigurationTarget.Global];
  await files.update("associations", { ...associations, [PATTERN]: choice.id }, target);
}
