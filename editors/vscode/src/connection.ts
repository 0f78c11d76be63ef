// One server process, from its start to its end.

import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import type { LogOutputChannel } from "vscode";
import { CloseAction, ErrorAction, LanguageClient, type Middleware } from "vscode-languageclient/node";
import { messageOf } from "./errors";
import { DOCUMENT_SELECTOR } from "./languages";

const START_TIMEOUT_SECONDS = 60;

/** Logs its errors and shows none: left alone, the library reports one dead server several times. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

export class Connection {
  readonly client: LanguageClient;
  /** Whether the server came up. */
  readonly started: Promise<boolean>;
  /** How the process ended, as the rest of a sentence about it. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcessWithoutNullStreams;
  private killedBecause?: string;

  constructor(program: string, log: LogOutputChannel, middleware: Middleware) {
    const child = spawn(program, ["--stdio"], { windowsHide: true });
    this.child = child;
    createInterface(child.stderr).on("line", (line) => log.warn(line));
    this.ended = new Promise((resolve) => {
      child.on("error", (error) => resolve(`could not be started (${error.message})`));
      child.on("exit", (status, signal) => {
        resolve(this.killedBecause ?? (signal ? `was ended by ${signal}` : `ended with status ${String(status)}`));
      });
    });

    const streams = () => Promise.resolve({ reader: child.stdout, writer: child.stdin });
    this.client = new QuietClient("florist", "Florist", streams, {
      documentSelector: DOCUMENT_SELECTOR,
      diagnosticCollectionName: "florist",
      outputChannel: log,
      middleware,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          child.kill("SIGKILL");
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    });
    this.started = this.start(log);
  }

  async close(): Promise<void> {
    // A server that does not answer the request to stop is killed all the same.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
    this.child.kill("SIGKILL");
    await this.ended;
  }

  private async start(log: LogOutputChannel): Promise<boolean> {
    const timer = setTimeout(() => {
      this.killedBecause = `did not answer in ${START_TIMEOUT_SECONDS} seconds`;
      this.child.kill("SIGKILL");
    }, START_TIMEOUT_SECONDS * 1000);
    try {
      return await Promise.race([this.client.start().then(() => true), this.ended.then(() => false)]);
    } catch (error) {
      log.error(messageOf(error));
      this.child.kill("SIGKILL");
      return false;
    } finally {
      clearTimeout(timer);
    }
  }
}
