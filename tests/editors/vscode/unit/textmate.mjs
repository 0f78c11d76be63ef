// Reads text with the extension's TextMate grammars, as VS Code does.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

export const root = new URL("../../../../", import.meta.url);
export const read = (name) => readFileSync(new URL(name, root), "utf8");

export const PLAIN = "source";

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

/** A function that gives each token's text, with its innermost scope. */
export async function tokenizer(language) {
  const grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(read(`editors/vscode/languages/${language}/grammar.json`)),
  }).loadGrammar(`source.${language}`);
  return (text) => {
    let state = textmate.INITIAL;
    return text.split("\n").flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map((token) => [line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)]);
    });
  };
}

/** Adds a test for each text, token and start of a scope. */
export function testScopes(tokens, cases) {
  for (const [text, token, scope] of cases) {
    test(`in ${JSON.stringify(text)}, ${token} is ${scope}`, () => {
      const all = tokens(text);
      assert.ok(all.find(([found]) => found === token)?.[1].startsWith(scope), JSON.stringify(all));
    });
  }
}
