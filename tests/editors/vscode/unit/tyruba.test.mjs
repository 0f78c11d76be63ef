import assert from "node:assert/strict";
import { test } from "node:test";
import { PLAIN, read, testScopes, tokenizer } from "./textmate.mjs";

testScopes(await tokenizer("tyruba"), [
  ['#include "a.rub"', "#include", "keyword.control.directive"],
  ["a, b :: Tree<?t>", "b", "entity.name.function"],
  ["a :: =String,\n  Tree<?t>", "Tree", "entity.name.type"],
  ["a :: =String,\n  Tree<?t>", "?t", "variable.parameter"],
  ["a :: =String PERSISTENT", "String", "support.type"],
  ["a :: =String PERSISTENT", "PERSISTENT", "storage.modifier"],
  ["a :: String\nb, c :: String", "b", "entity.name.function"],
  ["a :: ()\nb(leaf).", "leaf", PLAIN],
  ["TYPE Tree = Leaf\n  | Node\nsize(x).", "Node", "entity.name.type"],
  ["TYPE Tree = Leaf\n  | Node\nsize(x).", "size", "entity.name.function"],
  ["TYPE Name AS String\n:- p(?x).", "?x", "variable.other"],
  ["MODES\n(B,F) REALLY IS DET END", "F", "constant.language"],
  ["MODES\n(B,F) REALLY IS DET END", "IS", "keyword.control"],
  ["MODES\n(B,F) REALLY IS DET END", "END", "keyword.control"],
  ["MODES (F) IS NONDET\np(B).", "B", PLAIN],
  ["p(a, hudson::River).", "hudson", PLAIN],
  ["p(a, hudson::River).", "River", "entity.name.type"],
  ["p(point<1, -2.5e3>).", "point", "entity.name.type"],
  ["p(point<1, -2.5e3>).", "-2.5e3", "constant.numeric"],
  ["p(a.NOT, NOT.b, c1).", "a.NOT", PLAIN],
  ["p(a.NOT, NOT.b, c1).", "NOT.b", PLAIN],
  ["p() :- NOT(q(?)).", "NOT", "keyword.control"],
  ["p() :- NOT(q(?)).", "?", "variable.language.anonymous"],
  ['p(/a\\/"/, ?é).', "?é", "variable.other"],
  ["p(/\\\\/, ?x, /a/).", "?x", "variable.other"],
  ['p("open\n?x', "?x", "variable.other"],
  ["p({it's { // ?x } ??}, 1).", "?x", "variable.other"],
  ["p({it's { // ?x } ??}, 1).", "??", "constant.character.escape"],
  ["p({it's { // ?x } ??}, 1).", "1", "constant.numeric"],
  ["/* a/b\n?x */", "?x", "comment.block"],
  ["p(a.\nTYPE Name AS String", "Name", "entity.name.type"],
]);

const { onEnterRules, indentationRules, wordPattern } = JSON.parse(
  read("editors/vscode/languages/tyruba/configuration.json"),
);

test("Enter indents a body and the rows of MODES, and leaves them at their ends", () => {
  const rules = [...onEnterRules, { beforeText: indentationRules.increaseIndentPattern, action: { indent: "indent" } }];
  const lines = {
    "p(?x) :- // why": "indent",
    "    q(),": undefined,
    "    q(). // done": "outdent",
    "p :: String MODES": "indent",
    "MODES (F) IS DET END": undefined,
    "// MODES": undefined,
    " * See MODES": undefined,
  };
  for (const [line, action] of Object.entries(lines)) {
    assert.equal(rules.find((rule) => new RegExp(rule.beforeText).test(line))?.action.indent, action, line);
  }
  assert.match("    END", new RegExp(indentationRules.decreaseIndentPattern));
});

test("a name takes its dots and signs, and a variable does not", () => {
  const words = "p(?é.x,org.Shop,c++,1.5).".match(new RegExp(wordPattern, "g"));
  assert.deepEqual(words, ["p", "?é", "x", "org.Shop", "c++", "1.5"]);
});
