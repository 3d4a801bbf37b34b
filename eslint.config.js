import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "dist", "tests/browser/test-results"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node, and pass functions to the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["web/*.js"], languageOptions: { sourceType: "script" } },
];
