// Builds the API reference into docs/api.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readArguments } from "../_command.ts";
import { root } from "../_repo.ts";
import { run, writeFiles } from "../_run.ts";
import { stage } from "./stage.ts";

readArguments("build the reference", { usage: "npm run docs" });

const output = join(root, "docs", "api");
const { files, sections } = stage();
const copy = mkdtempSync(join(tmpdir(), "trackside-"));
try {
  writeFiles(copy, files);
  rmSync(output, { recursive: true, force: true });
  const flags = ["--html", "--name=Trackside", `--output=${output}`];
  run(copy, "deno", "doc", ...flags, "mod.ts", ...sections.map(({ file }) => file));
} finally {
  rmSync(copy, { recursive: true, force: true });
}

// Each page's "Usage" imports from the section's path, where users need the package's name.
for (const page of readdirSync(output, { recursive: true, encoding: "utf8" })) {
  if (!page.endsWith(".html")) continue;
  const html = readFileSync(join(output, page), "utf8").replace(
    /import (\{.*?\}|\* as \w+) from &quot;(.*?)&quot;/g,
    (line, names: string, path: string) => {
      const { specifier, namespace } = sections.find((each) => each.path === path) ?? {};
      if (!specifier) return line;
      return `import ${namespace ? `{ ${namespace} }` : names} from &quot;${specifier}&quot;`;
    },
  );
  writeFileSync(join(output, page), html);
}
console.log("Open docs/api/index.html");
