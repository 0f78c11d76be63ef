import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { findProgram } from "../../../../editors/vscode/src/program.ts";

const home = mkdtempSync(path.join(tmpdir(), "florist-program-"));
after(() => rmSync(home, { recursive: true }));

function program(name, mode = 0o755) {
  const file = path.join(home, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, "", { mode });
  return file;
}

const carried = program("extension/bin/florist");
const installed = program("on path/florist");
const chosen = program("é/florist");
const find = (search) =>
  findProgram({ setting: "", extensionFolder: home, searchPath: path.dirname(installed), ...search });

test("the setting comes first, then the carried program, then PATH", () => {
  const extensionFolder = path.join(home, "extension");
  assert.equal(find({ setting: chosen, extensionFolder }), chosen);
  assert.equal(find({ setting: "florist", extensionFolder }), installed);
  assert.equal(find({ extensionFolder }), carried);
  assert.equal(find({}), installed);
});

test("a tilde is the home folder", () => {
  process.env.HOME = home;
  assert.equal(find({ setting: "~/é/florist" }), chosen);
});

test("nothing is looked for from the working folder", () => {
  process.chdir(path.dirname(installed));
  assert.throws(() => find({ searchPath: ["", "."].join(path.delimiter) }), /cannot find "florist" on PATH/);
  assert.throws(() => find({ setting: "./florist" }), /relative path/);
});

test("a bad setting is reported with its cause and cure", () => {
  assert.throws(() => find({ setting: path.join(home, "none") }), /none": there is no such file. Set florist.server/);
  assert.throws(() => find({ setting: home }), /not an executable file/);
  assert.throws(() => find({ setting: program("text", 0o644) }), /not an executable file/);
});
