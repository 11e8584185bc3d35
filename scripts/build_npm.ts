// Builds every npm package into npm/ with dnt. It needs Deno and JSR.
import { build, emptyDir } from "@deno/dnt";
import process from "node:process";
import { exitOnError, readArguments, refuse } from "./_command.ts";
import { allPackages } from "./_packages.ts";
import { readText, root } from "./_repo.ts";
import { writeFiles } from "./_run.ts";
import { dntOptions, ESM_MANIFEST } from "./npm/options.ts";

const ACTION = "build the npm packages";
const { flags } = readArguments(ACTION, {
  usage: "deno task build:npm [--repository <https address>]",
  flags: { repository: "string" },
});
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: slug } = process.env;
const repository = flags.repository ?? (server && slug ? `${server}/${slug}` : undefined);
if (repository !== undefined && !repository.startsWith("https://")) {
  refuse(ACTION, `--repository must be an https address, got ${JSON.stringify(repository)}`);
}
const manifest = JSON.parse(readText("package.json"));
const { lib } = JSON.parse(readText("tsconfig.json")).compilerOptions;

process.chdir(root);
await exitOnError(async () => {
  await emptyDir("npm");
  for (const pkg of allPackages()) {
    const options = dntOptions(pkg, { manifest, lib, repository });
    await build(options);
    writeFiles(options.outDir, {
      "esm/package.json": ESM_MANIFEST,
      "LICENSE": readText("LICENSE"),
      "README.md": readText(`${pkg.folder}/README.md`),
    });
  }
});
