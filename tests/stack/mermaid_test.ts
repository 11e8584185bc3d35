import { assertEquals } from "@std/assert";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { lane, LaneRegistry } from "../../lanes/mod.ts";
import { railway } from "../../railway/mod.ts";
import { findProgram } from "../support/programs.ts";
import { inTempFolder } from "../support/runtime.ts";

const chromium = findProgram("chromium", "chromium-browser", "google-chrome");
const mermaid = new URL("node_modules/mermaid/dist/mermaid.min.js", import.meta.url);

// Each is Mermaid's syntax, Markdown, HTML or an entity, if it is not kept as text.
const NAMES = [
  "end",
  'x"] --> y["',
  "<b>bold</b> <img src=x>",
  "%%{init: {}}%% ; |a| {b} \\",
  "`code` **strong** [link](x)",
  "_emphasis_ __strong__",
  "1. first",
  "- item",
  "# heading",
  "#35; &amp; #quot;",
  "$$x^2$$ fa:fa-user",
  "www.example.test",
  "é 日本 🚂",
];

const nothing = () => {};
const undo = nothing;

/** Diagrams, each with the labels that a reader must see. */
function diagrams(): [source: string, labels: string[]][] {
  const phases = NAMES.reduce(
    (track, name) => track.phase(name, nothing, { undo, when: Boolean, retry: { attempts: 2 } }),
    railway(NAMES[1]),
  );
  const kinds = [
    ["each of", (track, name) => track.each(name, Array.of, nothing)],
    ["sleep", (track, name) => track.sleep(name, 1)],
    ["wait for", (track, name) => track.waitFor(name)],
  ];
  const group = (name, index) => lane({ name, lanes: { 0: lane({ name: `in ${index}` }) } });
  return [
    [railway("empty").toMermaid(), ["empty", "completed"]],
    [phases.toMermaid(), [
      NAMES[1],
      ...NAMES,
      ...NAMES.map((n) => `undo ${n}`),
      "completed",
      "undone",
    ]],
    ...kinds.map(([word, add]) => [
      NAMES.reduce(add, railway("r")).toMermaid(),
      ["r", ...NAMES.map((name) => `${word} ${name}`), "completed"],
    ]),
    [new LaneRegistry(NAMES.map((name) => lane({ name }))).toMermaid(), NAMES],
    [
      new LaneRegistry(NAMES.map(group)).toMermaid(),
      NAMES.flatMap((name, index) => [name, name, `in ${index}`]),
    ],
  ];
}

const script = `
  mermaid.initialize({ startOnLoad: false });
  async function labelsOf(source, index) {
    const holder = document.createElement("div");
    holder.innerHTML = (await mermaid.render("d" + index, source)).svg;
    // A label that became markup has an element besides its paragraph. A loop has empty ones.
    return Array.from(holder.querySelectorAll(".nodeLabel"), (label) =>
      label.querySelector(":not(p)") ? label.innerHTML : label.textContent).filter(Boolean);
  }
  (async () => {
    const seen = [];
    for (const [index, source] of sources.entries()) {
      seen.push(await labelsOf(source, index).catch((error) => [String(error)]));
    }
    document.querySelector("output").append(encodeURIComponent(JSON.stringify(seen)));
  })();`;

it(
  "every diagram renders in Chromium, and every name stays text",
  { skip: chromium.skip },
  () =>
    inTempFolder((folder) => {
      const drawn = diagrams();
      const sources = JSON.stringify(drawn.map(([source]) => source));
      writeFileSync(join(folder, "main.js"), `const sources = ${sources};${script}`);
      writeFileSync(
        join(folder, "index.html"),
        `<!doctype html><meta charset="utf-8"><output></output>
      <script src="${mermaid}"></script><script src="main.js"></script>`,
      );
      const dom = execFileSync(chromium.path, [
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
        "--virtual-time-budget=60000",
        "--dump-dom",
        pathToFileURL(join(folder, "index.html")).href,
      ], { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });

      const seen = JSON.parse(decodeURIComponent(/<output>(.*?)<\/output>/s.exec(dom)[1]));
      assertEquals(
        seen.map((labels) => labels.sort()),
        drawn.map(([, labels]) => labels.toSorted()),
      );
    }),
);
