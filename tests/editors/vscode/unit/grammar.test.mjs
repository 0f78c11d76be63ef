import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { PLAIN, read, root, testScopes, tokenizer } from "./textmate.mjs";

const tokens = await tokenizer("flora");

testScopes(tokens, [
  ["p. // it's (", "// it's (", "comment.line"],
  ["/* a\n?X */ ?Y", "?Y", "variable.other"],
  ["a =/* c */ b", "c", "comment.block"],
  ["%step(?X)", "%step", "entity.name.function"],
  ["?- p.", "?-", "keyword.control"],
  ["p :- q.", ":-", "keyword.control"],
  ["?[a->?_Y]", "?", "variable.language.anonymous"],
  ["?[a->?_Y]", "?_Y", "variable.other"],
  ["?[a->?_Y]", "a", "entity.name.function.method"],
  ["c[|parent{0..2} => person|].", "parent", "entity.name.function.method"],
  ["c[|parent{0..2} => person|].", "c", "entity.name.type"],
  ["c[|parent{0..2} => person|].", "2", "constant.numeric"],
  ["c[m *=> _integer].", "_integer", "support.type"],
  ["c[m *-> 1].", "*->", "keyword.operator"],
  ["rex:dog.", "dog", "entity.name.type"],
  ["p(Abc1).", "Abc1", PLAIN],
  ["p(0'a, ?X).", "?X", "variable.other"],
  ["p(16'fF, 1_200, 2.5E-2).", "16'fF", "constant.numeric"],
  ["p(16'fF, 1_200, 2.5E-2).", "2.5E-2", "constant.numeric"],
  ["?X = 1.", ".", "punctuation.terminator"],
  ["a.b", ".", "keyword.operator"],
  ["p('it''s', ?X).", "''", "constant.character.escape"],
  ["p('', 'a\\'', '\\x41|', ?X).", "?X", "variable.other"],
  ["p('a\n// b').", "// b", "string.quoted.single"],
  ['p(\\"http://a", ?X).', "http://a", "string.quoted.double"],
  ['p("1"^^\\integer).', "\\integer", "support.type"],
  ["p(shop#lamp).", "shop", "entity.name.namespace"],
  ["p(\\#1, _#).", "\\#1", "constant.other"],
  ["p(\\#1, _#).", "_#", "constant.other"],
  ["p :- \\naf q.", "\\naf", "keyword.control"],
  ["?X=\\true", "\\true", "constant.language"],
  ["p :- not q.", "not", "keyword.control"],
  ["word(not , is).", "not", PLAIN],
  ["nl@\\prolog", "\\prolog", "entity.name.namespace"],
  ["?N = count{?X | p(?X)}", "count", "support.function"],
  [":- export{p(?)}.", "export", "keyword.other.directive"],
  ['#include "a.flh"', "#include", "keyword.control.directive"],
  ["#define MAX 3", "MAX", "entity.name.function.preprocessor"],
]);

test("no example leaves a quote or a comment open", () => {
  const examples = readdirSync(new URL("examples", root)).filter((name) => name.endsWith(".flr"));
  assert.notEqual(examples.length, 0);
  for (const name of examples) {
    assert.deepEqual(tokens(`${read(`examples/${name}`)}\n?End`).at(-1), ["?End", "variable.other.flora"], name);
  }
});
