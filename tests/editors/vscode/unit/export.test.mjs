import assert from "node:assert/strict";
import { test } from "node:test";
import { toCsv, toJson } from "../../../../editors/vscode/src/results/export.ts";
import { tableOf } from "../../../../editors/vscode/src/shared/answers.ts";

const answer = (bindings, truth = "true") => ({ bindings, truth });
const cell = (value) => toCsv(tableOf([answer({ "?X": value })])).slice("?X\r\n".length, -"\r\n".length);

test("CSV leaves plain symbols and numbers alone", () => {
  for (const value of ["ada", "f(x)", "[]", "marble1", "0", "-12", "2.5", "-0.25", "123456789012345", "\\true"]) {
    assert.equal(cell(value), value);
  }
});

test("CSV keeps as text what a spreadsheet would evaluate", () => {
  for (const value of ["=1+1", "+", "-a", "-1+2", "@main", "＝1"]) assert.equal(cell(value), `'${value}`);
  assert.equal(cell("\t=1"), '"\'\t=1"');
});

test("CSV keeps as text what a spreadsheet would change", () => {
  const values = ["1234567890123456", "0.1234567890123456", "4.0", "1.0e+15", "1:2", "true", "mar1", "Sept2", "'007'"];
  for (const value of values) assert.equal(cell(value), `'${value}`);
  assert.equal(cell("1 / 2"), `"'1 / 2"`);
});

test("CSV quotes separators, quotes and line ends", () => {
  assert.equal(cell("f(a,b)"), '"f(a,b)"');
  assert.equal(cell("f(a;b)"), '"f(a;b)"');
  assert.equal(cell('"a"^^\\string'), '"""a""^^\\string"');
  assert.equal(cell("'a\nb'"), `"''a\nb'"`);
});

test("CSV has a truth column where it tells something", () => {
  const mixed = [answer({ "?X": "a", "?Y": "1" }), answer({ "?X": "b", "?Y": "2" }, "undefined")];
  assert.equal(toCsv(tableOf(mixed)), "?X,?Y,truth\r\na,1,true\r\nb,2,undefined\r\n");
  assert.equal(toCsv(tableOf(mixed.slice(0, 1))), "?X,?Y\r\na,1\r\n");
});

test("JSON holds every value as the text that the server gave", () => {
  const answers = [answer({ "?X": "9007199254740993", "?Y": "=1" })];
  assert.deepEqual(JSON.parse(toJson("p(?X, ?Y)", tableOf(answers))), { query: "p(?X, ?Y)", answers });
});
