import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const file = new URL("../../../../editors/vscode/languages/flora/configuration.json", import.meta.url);
const { onEnterRules, wordPattern } = JSON.parse(readFileSync(file, "utf8"));

test("Enter indents a rule's body, and leaves it after the full stop", () => {
  const lines = {
    "p(?X) :-": "indent",
    "p :- // why": "indent",
    "p :- q,": "indent",
    "    q,": undefined,
    "    q.": "outdent",
    "    q. // done": "outdent",
    "    q, // not done.": undefined,
    "// first,": undefined,
    "// p :-": undefined,
    " * A sentence.": undefined,
    "p :- q.": undefined,
  };
  for (const [line, action] of Object.entries(lines)) {
    assert.equal(onEnterRules.find((rule) => new RegExp(rule.beforeText).test(line))?.action.indent, action, line);
  }
});

test("a word takes its sigil, and stops at a path's dot", () => {
  const words = "%go(?X.age,1.5):-\\naf a_1.".match(new RegExp(wordPattern, "g"));
  assert.deepEqual(words, ["%go", "?X", "age", "1.5", "\\naf", "a_1"]);
});
