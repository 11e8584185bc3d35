import { assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { build } from "vite";
import { err, namedError } from "../../result/mod.ts";

const program = `
  import { err, fromResponse, matchError, namedError, NotFoundError, ok, Result, toResponse }
    from ${JSON.stringify(fileURLToPath(new URL("../../result/mod.ts", import.meta.url)))};

  class OutOfStock extends namedError("OutOfStock", { code: 409 })<{ sku: string }> {}
  class Discontinued extends OutOfStock {}
  class NoSuchTeam extends NotFoundError<"NoSuchTeam"> {}

  globalThis.probe = async (stored: string) => {
    const failure = err(new Discontinued({ sku: "tea" }));
    const errors = [OutOfStock, NotFoundError];
    return {
      className: OutOfStock.name,
      recovered: failure.recover("OutOfStock", ({ sku }) => ok(sku)).unwrap(),
      matched: matchError(failure.error, { OutOfStock: ({ name }) => name }),
      fromJSON: Result.fromJSON(stored, { classes: errors }).error instanceof OutOfStock,
      fromResponse: (await fromResponse(toResponse(failure), { errors })).error instanceof OutOfStock,
      panic: Result.try(() => matchError(new NoSuchTeam(), { NoSuchTeam: () => 1 })).error.message,
    };
  };
`;

it("a named error keeps its name through a default vite build", async (t) => {
  const root = mkdtempSync(join(tmpdir(), "vite-"));
  t.after(() => rmSync(root, { recursive: true }));
  writeFileSync(
    join(root, "index.html"),
    '<script type="module" src="./main.ts"></script>',
  );
  writeFileSync(join(root, "main.ts"), program);
  // The polyfill needs a document.
  const modulePreload = { polyfill: false };
  const { output } = await build({
    root,
    logLevel: "silent",
    build: { write: false, modulePreload },
  });
  runInThisContext(`(() => { "use strict"; ${output[0].code} })()`);

  class OutOfStock extends namedError("OutOfStock", { code: 409 }) {}
  const { className, panic, ...seen } = await globalThis.probe(
    JSON.stringify(err(new OutOfStock())),
  );
  assertNotEquals(className, "OutOfStock");
  assertEquals(seen, {
    recovered: "tea",
    matched: "OutOfStock",
    fromJSON: true,
    fromResponse: true,
  });
  assertStringIncludes(panic, "declare that class with namedError");
});
