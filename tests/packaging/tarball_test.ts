import { assertEquals, assertThrows } from "@std/assert";
import { appendFileSync, cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { modulePackages } from "../../scripts/_packages.ts";
import { root } from "../../scripts/_repo.ts";
import { writeFiles } from "../../scripts/_run.ts";
import { BUN_PROJECT, checkInstalled, checkTarball } from "../../scripts/consumer/check.ts";
import { expectVerdict, pack, typeCheck } from "../../scripts/consumer/project.ts";
import { typeCheckOnOldest } from "../../scripts/consumer/oldest_typescript.ts";
import { probeRunner } from "../../scripts/consumer/probes.ts";
import { inTempFolder } from "../support/runtime.ts";
import { snapshotWithTools } from "./_snapshot.ts";

const mixed = `
import * as std from "@trackside/std";
import { fold, Monoid } from "./copy/algebra/mod.ts";
import { lane } from "./copy/lanes/mod.ts";
import { none, Option, some } from "./copy/option/mod.ts";
import { railway } from "./copy/railway/mod.ts";
import { err, ok, Panic, Result } from "./copy/result/mod.ts";
import { isNada, MISSING, Nada } from "./copy/sentinel/mod.ts";
import { FTuple, Tuple } from "./copy/tuple/mod.ts";

const result: std.Result<number, "no"> = ok(1);
const _back: Result<number, "no"> = result;
const _pending: std.AsyncResult<number, "no"> = _back.toAsync();
const option: Option<number> = std.some(2);
const failed = railway<number>("copy").phase("a", () => std.err("no").context("Trying")).runSync(1);
const outcome = std.railway<number>("std").phase("a", (n) => ok(n + 1)).runSync(1);
const sum = std.Result.gen(function* () {
  return ok((yield* ok(1)) + (yield* std.ok(2)));
});

export const actual = [
  std.Result.all([result, ok(2)]).unwrap(),
  sum.unwrap(),
  std.ok(1).andThen(() => err("no").context("Trying")).context("Again").toPair()[1],
  std.Option.all([option, some(3)]).unwrap(),
  std.Result.from(failed).unwrapErr(),
  Result.from(outcome).unwrap(),
  [...lane({ process: (n: number) => std.ok(n), unwrapResults: true }).run([7])],
  std.Result.from(Tuple.allOk([std.ok(1), ok("a")])).unwrap(),
  std.Result.try(() => none().unwrap()).unwrapErr() instanceof std.Panic,
  Result.try(() => std.err(1).unwrap()).unwrapErr() instanceof Panic,
  [std.isNada(Nada), isNada(std.Nada), std.isMissing(MISSING), std.Option.fromMaybe(Nada).some],
  [std.fold(Monoid.sum, FTuple.of(1, 2)), fold(std.Monoid.sum, [3]), std.FTuple.of(1).equals(FTuple.of(1))],
];
export const expected = [
  [1, 2], 3, "no", [2, 3], "no", 2, [7], [1, "a"], true, true, [true, true, true, false], [3, 3, true],
];
`;

const bunDrivers = `
import { postgresStore } from "@trackside/std/railway/postgres-store";
import { sqliteStore } from "@trackside/std/railway/sqlite-store";
import { Database } from "bun:sqlite";

export const stores = [sqliteStore(new Database()), postgresStore(Bun.sql)];
`;

describe("the tarball", () => {
  it("passes the consumer check, holds no tests, and works with copied folders", () =>
    inTempFolder((folder) => {
      const project = checkTarball(
        pack(snapshotWithTools(folder), folder),
        "@trackside/std",
      );
      const installed = join(project, "node_modules/@trackside/std");
      const files = readdirSync(installed, { recursive: true });
      assertEquals(
        files.filter((path) => /_test\.|testdata|scripts|examples/.test(path)),
        [],
      );

      writeFiles(project, { "bun_drivers.ts": bunDrivers });
      typeCheck(project, ["bun_drivers.ts"], BUN_PROJECT);

      const node10 = {
        module: "esnext",
        moduleResolution: "node10",
        skipLibCheck: true,
      };
      typeCheckOnOldest(project, [
        "root.ts",
        "result.ts",
        "railway_file_store.ts",
      ], node10);

      for (const { folder } of modulePackages()) {
        cpSync(join(root, folder), join(project, "copy", folder), {
          recursive: true,
        });
      }
      writeFiles(project, {
        "mixed.ts": mixed,
        "mixed_main.mjs": probeRunner(["mixed.ts"]),
      });
      for (const runtime of ["deno", "bun"]) {
        expectVerdict(project, runtime, "mixed_main.mjs");
      }
      typeCheck(project, ["mixed.ts"], { allowImportingTsExtensions: true });

      // The check has to notice a package that is broken, if only for the oldest TypeScript.
      appendFileSync(
        join(installed, "dist/mod.d.ts"),
        "export type New = Uint8Array<ArrayBuffer>;",
      );
      assertThrows(
        () => typeCheckOnOldest(project, ["root.ts"], {}),
        Error,
        "is not generic",
      );
      rmSync(join(installed, "dist/lanes/workers.js"));
      assertThrows(
        () => checkInstalled(project, "@trackside/std"),
        Error,
        "workers.js",
      );
    }));
});
