// Finds the `florist` program. No relative path is ever tried, as that would let a workspace supply the program.

import { accessSync, constants, existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

export const PATH_SETTING = "florist.server.path";

const SUFFIX = process.platform === "win32" ? ".exe" : "";

export interface Search {
  setting: string;
  extensionFolder: string;
  /** The value of `PATH`. */
  searchPath: string;
}

/** Gives an absolute path, or throws an error that names the cause and the cure. */
export function findProgram({ setting, extensionFolder, searchPath }: Search): string {
  const chosen = setting.trim().replace(/^~(?=[/\\])/, homedir);
  if (chosen === "") {
    const carried = path.join(extensionFolder, "bin", `florist${SUFFIX}`);
    return existsSync(carried) ? checked(carried) : onPath("florist", searchPath);
  }
  if (path.isAbsolute(chosen)) return checked(withSuffix(chosen));
  if (chosen === path.basename(chosen)) return onPath(chosen, searchPath);
  throw new Error(
    `Florist cannot start "${chosen}", which is a relative path. Set ${PATH_SETTING} to an absolute one.`,
  );
}

function onPath(name: string, searchPath: string): string {
  const folders = searchPath.split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const found = folders.map((folder) => withSuffix(path.join(folder, name))).find(isProgram);
  if (found !== undefined) return found;
  throw new Error(`Florist cannot find "${name}" on PATH. Install it there, or set ${PATH_SETTING} to where it is.`);
}

function checked(file: string): string {
  if (isProgram(file)) return file;
  const cause = existsSync(file) ? "it is not an executable file" : "there is no such file";
  throw new Error(`Florist cannot start "${file}": ${cause}. Set ${PATH_SETTING} to the florist program.`);
}

function withSuffix(file: string): string {
  return path.extname(file) === "" ? file + SUFFIX : file;
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
