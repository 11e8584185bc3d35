import trackside from "@trackside/std/eslint";

// It loads with neither ESLint nor TypeScript installed.
const { plugins, rules } = trackside.configs.recommended;
// @ts-expect-error The types arrived: there is one config.
const _strict = trackside.configs.strict;

export const actual = [rules, Object.keys(plugins.trackside.rules)];
export const expected = [{ "trackside/no-dropped-failure": "error" }, [
  "no-dropped-failure",
]];
