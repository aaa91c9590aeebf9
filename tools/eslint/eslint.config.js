// From the project's root:
//   npm ci --prefix tools/eslint && tools/eslint/node_modules/.bin/eslint --config tools/eslint/eslint.config.js app postprocess
import js from "@eslint/js";
import globals from "globals";

const writesMarkup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Users' text must stay text.",
}));

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-restricted-properties": ["error", ...writesMarkup],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["app/one_file/worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.worker, loadSolver: "readonly" } },
  },
  // A report holds these two as plain scripts, after Chart.js, and the second uses the first.
  {
    files: ["postprocess/assets/figures.js"],
    languageOptions: { sourceType: "script", globals: { Chart: "readonly" } },
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^drawers$" }] },
  },
  {
    files: ["postprocess/assets/report.js"],
    languageOptions: { sourceType: "script", globals: { add: "readonly", Chart: "readonly", drawers: "readonly" } },
  },
];
