import { assertEquals, assertMatch } from "@std/assert";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { writeFiles } from "../../scripts/_run.ts";
import { inTempFolder, root } from "../support/runtime.ts";
import {
  assertFoundTable,
  cases,
  COMMAND,
  exec,
  places,
  typeScripts,
  writeProject,
} from "./_project.ts";

const SAVED = 'export type Saved = { "~kind": "result"; ok: false; error: 1 };';
const SAVE = `${SAVED}\nexport declare function save(): Saved;`;
const dropFrom = (specifier) => `import { save } from "${specifier}";\nsave();\n`;

describe("a Deno project with no tsconfig.json", () => {
  it("gives the table of cases through its import map, from a copy of the command", () =>
    inTempFolder(async (folder) => {
      // With no package.json, TypeScript comes from Deno's cache.
      const { version } = JSON.parse(
        readFileSync(join(typeScripts[7], "package.json"), "utf8"),
      );
      const imports = {
        "@trackside/std": pathToFileURL(join(root, "mod.ts")),
        "typescript": `npm:typescript@${version}`,
      };
      const project = join(folder, "my project");
      writeFiles(project, {
        ...cases,
        "deno.jsonc": `// Ours\n${JSON.stringify({ imports })}`,
      });
      cpSync(join(root, "lint"), join(project, "vendor/lint"), {
        recursive: true,
      });
      assertFoundTable(
        await exec(project, [
          "deno",
          "run",
          "-A",
          "--quiet",
          "vendor/lint/main.ts",
        ]),
      );
    }));

  it("needs no TypeScript of its own", () =>
    inTempFolder(async (folder) => {
      writeFiles(folder, { "deno.json": "{}", "db.ts": SAVE, "main.ts": dropFrom("./db.ts") });
      cpSync(join(root, "lint"), join(folder, "vendor/lint"), { recursive: true });
      const exit = await exec(folder, ["deno", "run", "-A", "--quiet", "vendor/lint/main.ts"]);
      assertEquals([exit.stderr, places(exit)], ["", ["main.ts:2:1"]]);
    }));

  it("has Deno's globals, its members' own imports, and its exclude", () =>
    inTempFolder(async (folder) => {
      const project = writeProject(folder, "6", {
        "deno.json": JSON.stringify({
          workspace: ["a", "b"],
          exclude: ["old/", "**/*.gen.ts", "!old/kept.ts"],
        }),
        "a/deno.json": '{ "imports": { "db": "./db.ts" } }',
        "a/db.ts": SAVE,
        "a/main.ts": `${dropFrom("db")}Deno.addSignalListener("SIGINT", save);`,
        "a/main.gen.ts": dropFrom("db"),
        "b/deno.json": '{ "imports": { "db": "./db.ts" } }',
        "b/db.ts": "export function save() {}",
        "b/main.ts": dropFrom("db"),
        "old/gone.ts": dropFrom("../a/db.ts"),
        "old/kept.ts": dropFrom("../a/db.ts"),
      });
      assertEquals(places(await exec(project, COMMAND)), [
        "a/main.ts:2:1",
        "a/main.ts:3:34",
        "old/kept.ts:2:1",
      ]);
      assertEquals(existsSync(join(project, "deno.lock")), false);
    }));

  it("follows jsr:, npm: and URL imports into Deno's cache", () =>
    inTempFolder(async (folder) => {
      const exports = {
        "./db": { types: "./types/db.d.ts", default: "./db.js" },
      };
      writeFiles(folder, {
        "package/package.json": JSON.stringify({
          name: "@my/db",
          version: "1.0.0",
          exports,
        }),
        "package/db.js": "",
        "package/types/db.d.ts": SAVE,
      });
      await exec(folder, ["tar", "czf", "db.tgz", "package"]);
      const server = createServer((request, response) => {
        const body = served[decodeURIComponent(request.url)];
        response.writeHead(body ? 200 : 404, {
          "content-type": "application/typescript",
        }).end(
          body,
        );
      }).listen(0, "127.0.0.1");
      await once(server, "listening");
      const url = `http://127.0.0.1:${server.address().port}`;
      const source = {
        "/mod.ts": 'export * from "./save.ts";',
        "/save.ts": SAVE,
      };
      const manifest = Object.entries(source).map(([path, text]) => [path, {
        size: text.length,
        checksum: `sha256-${createHash("sha256").update(text).digest("hex")}`,
      }]);
      const served = {
        "/plain": SAVE,
        "/jsr/@my/db/meta.json": '{ "versions": { "1.0.0": {} } }',
        "/jsr/@my/db/1.0.0_meta.json": JSON.stringify({
          exports: { ".": "./mod.ts" },
          manifest: Object.fromEntries(manifest),
        }),
        "/jsr/@my/db/1.0.0/mod.ts": source["/mod.ts"],
        "/jsr/@my/db/1.0.0/save.ts": source["/save.ts"],
        "/npm/@my/db": JSON.stringify({
          name: "@my/db",
          "dist-tags": { latest: "1.0.0" },
          versions: {
            "1.0.0": { version: "1.0.0", dist: { tarball: `${url}/db.tgz` } },
          },
        }),
        "/db.tgz": readFileSync(join(folder, "db.tgz")),
      };
      try {
        const project = writeProject(folder, "7", {
          "deno.json": '{ "nodeModulesDir": "none", "imports": { "@my/db": "npm:@my/db@1" } }',
          "jsr.ts": dropFrom("jsr:@my/db@1"),
          "npm.ts": dropFrom("@my/db/db"),
          "url.ts": dropFrom(`${url}/plain`),
        });
        const env = {
          DENO_DIR: join(folder, "cache"),
          JSR_URL: `${url}/jsr/`,
          NPM_CONFIG_REGISTRY: `${url}/npm/`,
        };
        const exit = await exec(project, COMMAND, env);
        assertEquals([exit.stderr, places(exit)], ["", [
          "jsr.ts:2:1",
          "npm.ts:2:1",
          "url.ts:2:1",
        ]]);
      } finally {
        server.close();
      }
    }));

  it("is refused if Trackside is not in its import map", () =>
    inTempFolder(async (folder) => {
      const files = { "deno.json": "{}", "a.ts": dropFrom("@trackside/std") };
      const { code, stderr } = await exec(
        writeProject(folder, "7", files),
        COMMAND,
      );
      assertMatch(
        stderr,
        /^Cannot lint this folder: TypeScript cannot find "@trackside\/std"/,
      );
      assertEquals(code, 2);
    }));
});
