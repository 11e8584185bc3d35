/**
 * An ESLint plugin that underlines dropped failures. It needs typescript-eslint's type information.
 * Add `trackside.configs.recommended` to a flat config, where `trackside` is the default export.
 *
 * @module
 */
import { type Rule, rule } from "./_rule.ts";

/**
 * The plugin, by its shape, so that its types need no package.
 *
 * @internal
 */
interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: { readonly "no-dropped-failure": Rule };
  readonly configs: {
    /** Turns the rule on, as an error, for TypeScript files. */
    readonly recommended: {
      readonly name: string;
      readonly files: string[];
      readonly plugins: { readonly trackside: Pick<Plugin, "meta" | "rules"> };
      readonly rules: { readonly "trackside/no-dropped-failure": "error" };
    };
  };
}

/** The plugin, with its one rule and its `recommended` config. */
const plugin: Plugin = {
  meta: { name: "@trackside/std/eslint" },
  rules: { "no-dropped-failure": rule },
  configs: {
    recommended: {
      name: "trackside/recommended",
      files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
      // ESLint refuses two objects under one name, so this has to be the plugin itself.
      get plugins() {
        return { trackside: plugin };
      },
      rules: { "trackside/no-dropped-failure": "error" },
    },
  },
};

export default plugin;
