import { assertEquals } from "@std/assert";
import { buildSync } from "esbuild";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { entriesOf, readPackage } from "../../scripts/_packages.ts";
import { root } from "../../scripts/_repo.ts";
import { run, writeFiles } from "../../scripts/_run.ts";
import { probeRunner, probesFor, VERDICT } from "../../scripts/consumer/probes.ts";
import { findProgram } from "../support/programs.ts";
import { inTempFolder } from "../support/runtime.ts";

const chromium = findProgram("chromium", "chromium-browser", "google-chrome");

const page = `<!doctype html><meta charset="utf-8"><output></output><script>
console.log = window.onerror = (text) => { document.querySelector("output").append(text); };
</script><script src="bundle.js"></script>`;

describe("a browser bundle", () => {
  it(
    "runs every main entry in headless Chromium",
    { skip: chromium.skip },
    () =>
      inTempFolder((folder) => {
        const probes = probesFor(
          entriesOf(readPackage("."))
            .filter(({ file }) => file.endsWith("mod.ts"))
            .map(({ file }) => ({ file, specifier: join(root, file) })),
        );
        writeFiles(folder, {
          ...probes,
          "main.js": probeRunner(Object.keys(probes)),
          "index.html": page,
        });
        buildSync({
          entryPoints: [join(folder, "main.js")],
          outfile: join(folder, "bundle.js"),
          bundle: true,
          minify: true,
          platform: "browser",
        });
        const dom = run(
          folder,
          chromium.path,
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          `--user-data-dir=${join(folder, "profile")}`,
          // Chromium refuses to start as root with its sandbox on.
          ...process.getuid?.() === 0 ? ["--no-sandbox"] : [],
          "--dump-dom",
          pathToFileURL(join(folder, "index.html")).href,
        );
        assertEquals(/<output>(.*?)<\/output>/s.exec(dom)?.[1], VERDICT);
      }),
  );
});
