import { createRequire } from "node:module";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { packError, packItem, shownData } from "../_remote/pack.ts";
import { shownFields, shownValue } from "../_shared/shown.ts";
import { forwardOutput, reportCrashes, watchHeap } from "./worker_guards.ts";
import { send, serve } from "./worker_main.ts";

/**
 * On Node 20, tsx teaches only the main thread to load TypeScript. If the process was started with
 * it, this gives the URL of the module with which a worker can do the same.
 */
function tsxApi(): string | undefined {
  const flags = [...process.execArgv, ...process.env["NODE_OPTIONS"]?.split(" ") ?? []];
  const loader = flags
    .map((flag) => flag.replace(/^--import=/, ""))
    .find((flag) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\/(loader|esm\/index)\.mjs$/.test(flag));
  if (!loader) return undefined;
  const from = loader.startsWith("file:") ? loader : pathToFileURL(`${process.cwd()}/`);
  return new URL(
    "dist/esm/api/index.mjs",
    pathToFileURL(createRequire(from).resolve("tsx/package.json")),
  ).href;
}

/**
 * Gives the module that a worker starts from. It is a `data:` URL that holds the worker's code, as
 * no file can be counted on: Deno starts no worker from a remote URL, a build renames `.ts` files,
 * and a bundle has none.
 */
export function workerSource(module: string): URL {
  const isDeno = "Deno" in globalThis;
  const isNode = !isDeno && !("Bun" in globalThis);
  const tsx = isNode && /\.[cm]?tsx?($|[?#])/.test(module) ? tsxApi() : undefined;
  const guard = isDeno
    ? `import { getHeapStatistics } from "node:v8";
       (${watchHeap})(tools, () => getHeapStatistics().heap_size_limit);`
    : `(${forwardOutput})(tools);`;
  const source = `
    import process from "node:process";
    import { workerData } from "node:worker_threads";
    const tools = {
      port: workerData.port,
      data: workerData,
      process,
      load: async () => {
        ${tsx ? `(await import(${JSON.stringify(tsx)})).register();` : ""}
        return import(workerData.module);
      },
      pack: (error) => (${packError})(error, {
        json: false,
        shownFields: ${shownFields},
        shownValue: ${shownValue},
        shownData: ${shownData},
      }),
      packItem: ${packItem},
      send: ${send},
    };
    ${guard}
    (${reportCrashes})(tools);
    (${serve})(tools);
  `;
  return new URL(`data:text/javascript,${encodeURIComponent(source)}`);
}
