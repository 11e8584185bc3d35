import { assertEquals, assertRejects } from "@std/assert";
import { ESLint } from "eslint";
import { join } from "node:path";
import { describe, it } from "node:test";
import tseslint from "typescript-eslint";
import trackside from "../../lint/eslint.ts";
import { inTempFolder } from "../support/runtime.ts";
import { assertEslintFoundTable, tableProject, writeProject } from "./_project.ts";

function eslintIn(cwd, parserOptions) {
  const parser = {
    languageOptions: { parser: tseslint.parser, parserOptions },
  };
  // A config may name the plugin once more, to change the rule's level.
  const overrideConfig = [parser, trackside.configs.recommended, {
    plugins: { trackside },
  }];
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
}

// Each line, and what each suggestion makes of it.
const inFunction = {
  "save();": ["void save();"],
  "if (flag) await send();": [
    "if (flag) return await send();",
    "if (flag) void await send();",
  ],
  "flag && save();": ["flag && void save();"],
  "save() satisfies object;": ["void (save() satisfies object);"],
  "save() && use();": [],
  "fail(1);": ["return fail(1);"],
  "ids.forEach((id) => save(id));": ["ids.forEach((id) => void save(id));"],
  "ids.forEach(save);": [],
};
const inGenerator = {
  "send();": ["yield* send();", "void send();"],
  "load();": ["yield* await load();", "void load();"],
  "flag && save();": ["flag && (yield* save());", "flag && void save();"],
  "store?.save();": ["void store?.save();"],
  "ids.map(save);": ["void ids.map(save);"],
};
const mendable = `import { fail, Result } from "@trackside/std";
import { flag, ids, load, save, send, store, use } from "./given.ts";
export async function f() {
${Object.keys(inFunction).join("\n")}
}
export const g = Result.fn(async function* () {
${Object.keys(inGenerator).join("\n")}
});
`;

describe("the ESLint rule", () => {
  it("reports the table of cases, and suggests yield*, return or void", () =>
    inTempFolder(async (folder) => {
      // The project's own TypeScript is not the parser's, and numbers its enums otherwise.
      const files = { ...tableProject, "~mendable.ts": mendable };
      const project = writeProject(folder, "7", files);
      const eslint = eslintIn(project, {
        projectService: true,
        tsconfigRootDir: project,
      });
      const results = await eslint.lintFiles(".");
      const { messages } = results.pop();
      assertEslintFoundTable(results);
      const mended = messages.map(({ line, suggestions = [] }) =>
        suggestions.map(({ fix: { range, text } }) =>
          (mendable.slice(0, range[0]) + text + mendable.slice(range[1])).split(
            "\n",
          )[line - 1]
        )
      );
      assertEquals(mended, [
        ...Object.values(inFunction),
        ...Object.values(inGenerator),
      ]);
    }));

  it("says so when it has no type information, and leaves JavaScript alone", () =>
    inTempFolder(async (folder) => {
      const lint = (name) =>
        eslintIn(folder, {}).lintText("f();", { filePath: join(folder, name) });
      await assertRejects(
        () => lint("a.ts"),
        Error,
        "the rule needs type information",
      );
      assertEquals((await lint("a.js"))[0].messages, []);
    }));
});
