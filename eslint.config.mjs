import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const treeSitterFunctions = "alias blank choice field grammar optional prec repeat repeat1 seq sym token".split(" ");

export default defineConfig(
  globalIgnores(["target/"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["tree-sitter-grammar/**/*.js"],
    languageOptions: { globals: Object.fromEntries(treeSitterFunctions.map((name) => [name, "readonly"])) },
    // Each rule takes `$`, whether it refers to other rules or not.
    rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^[$_]" }] },
  },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Values come from the user's program, and must stay text.",
        })),
      ],
    },
  },
);
