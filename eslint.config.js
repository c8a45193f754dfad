import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { rules: { curly: ["error", "multi-line"] } },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
