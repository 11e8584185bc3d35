// Writes each block of docs/recipes.md to the file that its first line names, and runs those files.
import { assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { after, before, describe, it } from "node:test";
import { fileURLToPath } from "node:url";

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const blocks = [
  ...readFileSync(fromRoot("docs/recipes.md"), "utf8").matchAll(/^```\w+\n(.*?)^```/gms),
];
const files = new Map(blocks.map(([, text]) => [/^\/\/ ([\w.]+)\n/.exec(text)[1], text]));

const folder = mkdtempSync(join(tmpdir(), "recipes-"));
const project = join(folder, "project");
const bin = (path) => join(folder, "node_modules", path);

function run(command, args, input) {
  const { NODE_TEST_CONTEXT: _, ...env } = process.env;
  const options = { cwd: project, encoding: "utf8", input, env: { ...env, NO_COLOR: "1" } };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  assertEquals(status, 0, stdout + stderr);
  return { stdout, stderr };
}

function compile(config) {
  writeFileSync(join(project, "compile.json"), JSON.stringify(config));
  run(fromRoot("node_modules/.bin/tsc"), ["-p", "compile.json", "--pretty", "false"]);
}

/** Runs a recipe's file, or a program that imports some, and gives the lines that it prints. */
function lines(program, flags = [], input) {
  buildSync({
    stdin: { contents: program, resolveDir: project, loader: "tsx" },
    outfile: join(project, "main.js"),
    bundle: true,
    packages: "external",
    format: "esm",
    jsx: "automatic",
    tsconfigRaw: {},
    logLevel: "error",
  });
  return run(process.execPath, [...flags, "main.js"], input).stdout.trimEnd().split("\n");
}

/** What the comments of a recipe's file say that it prints. */
const promised = (name) =>
  [...files.get(name).matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);

describe("docs/recipes.md", () => {
  before(() => {
    const library = join(project, "node_modules/@trackside/std");
    mkdirSync(library, { recursive: true });
    symlinkSync(fromRoot("tests/stack/node_modules"), join(folder, "node_modules"));
    compile({
      extends: fromRoot("tsconfig.build.json"),
      compilerOptions: { rootDir: fromRoot("result"), outDir: library, types: [] },
      files: [fromRoot("result/mod.ts")],
      include: [],
    });
    const manifest = { type: "module", exports: { "./result": "./mod.js" } };
    writeFileSync(join(library, "package.json"), JSON.stringify(manifest));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    for (const [name, text] of files) writeFileSync(join(project, name), text);
  });
  after(() => rmSync(folder, { recursive: true }));

  it("compiles, with declarations", () => {
    const compilerOptions = { paths: {}, types: [], jsx: "react-jsx", declaration: true };
    const typed = [...files.keys()].filter((name) => !name.endsWith(".js"));
    compile({ extends: fromRoot("tsconfig.json"), compilerOptions, files: typed });
  });

  it("answers and reads with Hono", () => {
    assertEquals(lines('import "./client.ts"'), promised("client.ts"));
  });

  it("rolls back with Drizzle", () => {
    assertEquals(lines('import "./orders.ts"'), promised("orders.ts"));
  });

  it("logs the whole history with pino", () => {
    const [asError, asData] = lines('import "./log.ts"').map((line) => JSON.parse(line));
    for (const entry of ["Placing order 7", "Only 2 are left"]) {
      assertStringIncludes(asError.err.message, entry);
      assertStringIncludes(asError.err.stack, entry);
    }
    assertEquals([asData.failure.history[0], asData.failure.error.left], ["Placing order 7", 2]);
  });

  it("passes under Vitest and under Jest", () => {
    const vitest = run(process.execPath, [
      bin("vitest/vitest.mjs"),
      "run",
      "--no-cache",
      "shop.test.ts",
    ]);
    assertStringIncludes(vitest.stdout, "3 passed");
    const config = JSON.stringify({
      transform: {},
      cacheDirectory: join(folder, "cache"),
      watchman: false,
    });
    const jest = run(process.execPath, [
      "--experimental-vm-modules",
      bin("jest/bin/jest.js"),
      "--config",
      config,
      "result.spec.js",
    ]);
    assertStringIncludes(jest.stderr, "1 passed");
  });

  it("caches a Result, or retries an Err, with TanStack Query", () => {
    const program = `
      import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
      import { err, NotFoundError, ok, toResponse } from "@trackside/std/result";
      import { renderToStaticMarkup } from "react-dom/server";
      import { retryingQuery, StockLevel, stockQuery } from "./stock.tsx";

      let requests = 0;
      globalThis.fetch = async (url) => {
        requests++;
        return toResponse(url === "/stock/tea" ? ok({ left: 2 }) : err(new NotFoundError("No jam")));
      };
      const client = new QueryClient({ defaultOptions: { queries: { retryDelay: 0 } } });
      for (const sku of ["tea", "tea", "jam"]) {
        await client.fetchQuery(stockQuery(sku));
        const page = <QueryClientProvider client={client}><StockLevel sku={sku} /></QueryClientProvider>;
        console.log(renderToStaticMarkup(page));
      }
      console.log(await client.fetchQuery(retryingQuery("jam")).catch(String), requests);
    `;
    assertEquals(lines(program), [
      "<p>2 left</p>",
      "<p>2 left</p>",
      "<p>No jam</p>",
      "NotFoundError: No jam 5",
    ]);
  });

  it("carries a Server Action's Result to the browser, without its history", () => {
    const server = `
      import { renderToPipeableStream } from "react-server-dom-webpack/server";
      import { placeOrder } from "./actions.ts";

      const states = await Promise.all(["tea", "jam"].map((sku) => placeOrder(null, new Map([["sku", sku]]))));
      renderToPipeableStream(states, {}).pipe(process.stdout);
    `;
    const browser = `
      import { renderToStaticMarkup } from "react-dom/server";
      import { createFromNodeStream } from "react-server-dom-webpack/client";
      import { Answer, OrderForm } from "./form.tsx";

      for (const state of await createFromNodeStream(process.stdin, { moduleMap: {} })) {
        console.log(renderToStaticMarkup(<Answer state={state} />));
      }
      console.log(renderToStaticMarkup(<OrderForm />).includes('<input name="sku"/>'));
    `;
    const payload = lines(server, ["--conditions=react-server"]).join("\n") + "\n";
    assertFalse(payload.includes("stock table"));
    assertEquals(lines(browser, [], payload), [
      "<p>Ordered tea</p>",
      "<p>That did not work</p>",
      "true",
    ]);
  });
});
