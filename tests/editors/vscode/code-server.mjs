// A throw-away code-server with the extension installed, and a browser on it.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export const PATIENCE_MILLISECONDS = 60_000;

const PACKAGE_SCRIPT = path.join(import.meta.dirname, "../../../editors/vscode/package");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.editor.enablePreview": false,
  "workbench.editor.empty.hint": "hidden",
  "workbench.tips.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "terminal.integrated.gpuAcceleration": "off",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "chat.commandCenter.enabled": false,
};

export class CodeServer {
  home = mkdtempSync(path.join(tmpdir(), "florist-vscode-"));

  constructor(workspaceName) {
    this.workspace = path.join(this.home, workspaceName);
    mkdirSync(this.workspace);
  }

  async start(settings = {}) {
    this.#write("data/User/settings.json", JSON.stringify({ ...SETTINGS, ...settings }));
    this.setMachineSettings({});
    const address = await this.#serve(this.#package());
    this.browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
      // Chromium's sandbox refuses to start as root.
      chromiumSandbox: process.getuid() !== 0,
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await this.browser.newPage({
      viewport: { width: 1280, height: 860 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await page.goto(`${address}?folder=${encodeURIComponent(this.workspace)}`);
    await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
    return page;
  }

  async stop() {
    await this.browser?.close();
    if (this.process?.exitCode === null) {
      process.kill(-this.process.pid, "SIGKILL");
      await once(this.process, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  writeFile(name, text) {
    writeFileSync(path.join(this.workspace, name), text);
  }

  setMachineSettings(settings) {
    this.#write("data/Machine/settings.json", JSON.stringify(settings));
  }

  /** The id of the language server's latest process. */
  serverPid() {
    return Number(readFileSync(path.join(this.home, "server.pid"), "utf8"));
  }

  /** The package carries a script that notes its process id and then becomes the server under test. */
  #package() {
    const script = '#!/bin/sh\n[ "$1" = --stdio ] && echo $$ > "$SERVER_PID_FILE"\nexec "$FLORIST" "$@"\n';
    const options = ["--binary", this.#write("florist", script), "--target", `linux-${process.arch}`];
    const vsix = path.join(this.home, "florist.vsix");
    execFileSync(PACKAGE_SCRIPT, [...options, "--out", vsix], { stdio: "pipe" });
    return vsix;
  }

  async #serve(vsix) {
    const at = (name) => path.join(this.home, name);
    const env = {
      ...process.env,
      XDG_CONFIG_HOME: at("config"),
      XDG_DATA_HOME: at("share"),
      XDG_STATE_HOME: at("state"),
      EXTENSIONS_GALLERY: "{}",
      SERVER_PID_FILE: at("server.pid"),
    };
    const common = [process.env.CODE_SERVER, "--user-data-dir", at("data"), "--extensions-dir", at("extensions")];
    execFileSync(process.execPath, [...common, "--install-extension", vsix], { env, stdio: "pipe" });

    const options = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy";
    // It gets a process group of its own, so that its children can be ended with it.
    this.process = spawn(process.execPath, [...common, ...options.split(" ")], { env, detached: true });
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => this.stop().then(() => process.exit(1)));
    let errors = "";
    this.process.stderr.on("data", (text) => (errors += text));
    return new Promise((resolve, reject) => {
      this.process.on("exit", () => reject(new Error(`code-server ended before it listened:\n${errors}`)));
      createInterface(this.process.stdout).on("line", (line) => {
        const address = line.match(/listening on (http:\S+)/)?.[1];
        if (address) resolve(address);
      });
    });
  }

  #write(name, text) {
    const file = path.join(this.home, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  }
}
