import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { inTempFolder, root, runScript } from "../../tests/support/runtime.ts";
import { audit } from "./audit.ts";

const lock = (packages, lockfileVersion = 3) =>
  JSON.stringify({ lockfileVersion, packages: { "": { name: "app" }, ...packages } }, null, 2);

const packages = {
  "node_modules/@a/b": { version: "1.0.0", license: "MIT" },
  "node_modules/café": { version: "1.0.0" },
  "node_modules/café/node_modules/@a/b": { version: "2.0.0", license: "ISC" },
  "node_modules/alias": { name: "@a/b", version: "1.0.0", license: "MIT" },
};
const report = {
  packages: 4,
  licenses: { MIT: 2, ISC: 1 },
  problems: ["node_modules/café has no licence", "@a/b has several versions: 1.0.0, 2.0.0"],
};

const withFile = (content, use) =>
  inTempFolder((folder) => {
    writeFileSync(join(folder, "lock.json"), content);
    return use(join(folder, "lock.json"), folder);
  });
const auditOf = (content) => withFile(content, (path) => audit.run(path));

describe("the audit", () => {
  const text = lock(packages);
  const forms = {
    "version 3": text,
    "version 2": lock(packages, 2),
    "entries in another order": lock(Object.fromEntries(Object.entries(packages).reverse())),
    "CRLF": text.replaceAll("\n", "\r\n"),
    "a byte-order mark": "\uFEFF" + text,
    "UTF-16LE": Buffer.from("\uFEFF" + text, "utf16le"),
    "UTF-16BE": Buffer.from("\uFEFF" + text, "utf16le").swap16(),
    "UTF-16LE without a mark": Buffer.from(text, "utf16le"),
    "UTF-16BE without a mark": Buffer.from(text, "utf16le").swap16(),
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`reads ${form}`, async () => assertEquals((await auditOf(content)).value, report));
  }

  it("reports each bad entry and goes on", async () => {
    const { value } = await auditOf(
      lock({
        a: null,
        b: { version: 1 },
        c: { license: 7 },
        d: { name: [] },
        e: { license: "MIT" },
      }),
    );
    assertEquals(value, {
      packages: 5,
      licenses: { MIT: 1 },
      problems: [
        "a is a bad entry: it is not an object",
        "b is a bad entry: its version is not text",
        "c is a bad entry: its licence is not text",
        "d is a bad entry: its name is not text",
      ],
    });
  });

  it("reads old licence forms, links, and names that objects inherit", async () => {
    const { value } = await auditOf(
      lock({
        "node_modules/a": { version: "1", license: { type: "BSD" } },
        "node_modules/constructor": { version: "1", license: ["MIT", { type: "ISC" }] },
        "node_modules/__proto__": { version: "1", license: "__proto__" },
        "node_modules/local": { link: true, resolved: "packages/local" },
      }),
    );
    assertEquals(
      JSON.stringify(value),
      `{"packages":3,"licenses":{"__proto__":1,"BSD":1,"MIT OR ISC":1},"problems":[]}`,
    );
  });

  const workspaces = {
    "its link": ["packages/a", "a", ["a"]],
    "a link that differs from its folder": ["packages/core", "@x/a", ["@x/a"]],
    "the link that matches its folder": ["packages/b", "b", ["alias", "b"]],
    "its folder, where nothing links to it": ["packages/@x/a", "@x/a", []],
  };
  for (const [how, [folder, name, links]] of Object.entries(workspaces)) {
    it(`names a workspace by ${how}, and counts no link`, async () => {
      const link = { link: true, resolved: folder };
      const { value } = await auditOf(lock({
        [folder]: { version: "2.0.0", license: "MIT" },
        [`node_modules/c/node_modules/${name}`]: { version: "1.0.0", license: "MIT" },
        ...Object.fromEntries(links.map((each) => [`node_modules/${each}`, link])),
      }));
      assertEquals(value, {
        packages: 2,
        licenses: { MIT: 2 },
        problems: [`${name} has several versions: 1.0.0, 2.0.0`],
      });
    });
  }

  const refusals = [
    ["an empty file", "", "decode", "The file is empty"],
    ["a cut file", text.slice(0, 90), "decode", "SyntaxError"],
    ["a legacy code page", Buffer.from(text, "latin1"), "decode", "not valid UTF-8"],
    ["a package.json", `{ "name": "app" }`, "check", `no "lockfileVersion"`],
    ["other JSON", "null", "check", `no "lockfileVersion"`],
    ["version 1", `{ "lockfileVersion": 1 }`, "check", "version 1 is not supported"],
    ["a newer version", lock({}, 4), "check", "version 4 is not supported"],
    ["a list of packages", `{ "lockfileVersion": 3, "packages": [] }`, "check", `no "packages"`],
  ];
  for (const [what, content, phase, cause] of refusals) {
    it(`refuses ${what}, with the cause`, async () => {
      const outcome = await auditOf(content);
      assertEquals([outcome.status, outcome.phase], ["failed", phase]);
      assertStringIncludes(outcome.report(), cause);
    });
  }
});

describe("the audit command", () => {
  const main = new URL("main.ts", import.meta.url);

  it("audits this repository's lock file by default, and prints only JSON on request", async () => {
    const own = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
    const { code, stdout } = await runScript(main, ["--json"]);
    assertEquals([code, JSON.parse(stdout).packages], [0, Object.keys(own.packages).length - 1]);
  });

  it("prints the file's text as text, from a path relative to where it was typed", () =>
    withFile(lock({ "a\n\x1b[2J": {}, b: { license: "MIT" } }), async (_, folder) => {
      const { stdout } = await runScript(main, ["lock.json"], { INIT_CWD: folder });
      assertEquals(
        stdout,
        "Packages: 2\nLicences: 1\n     1  MIT\nProblems: 1\n  - a\\u{a}\\u{1b}[2J has no licence\n",
      );
    }));

  it("fails with a history that names the file and the cause", async () => {
    const { code, stdout, stderr } = await runScript(main, ["missing.json", "--json"]);
    assertEquals([code, stdout], [1, ""]);
    assertMatch(
      stderr,
      /^Auditing missing.json\nCaused by:\n {2}1. Reading the file\n {2}2. .*no such file/i,
    );
  });

  it("refuses an unknown option with its usage", async () => {
    const { code, stderr } = await runScript(main, ["--yaml"]);
    assertEquals(code, 1);
    assertMatch(stderr, /^Usage: .*--yaml/s);
  });
});
