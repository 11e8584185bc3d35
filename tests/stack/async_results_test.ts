import { assertEquals, assertInstanceOf } from "@std/assert";
import axios from "axios";
import { once } from "node:events";
import { createServer } from "node:http";
import process from "node:process";
import { describe, it } from "node:test";
import { setImmediate, setTimeout } from "node:timers/promises";
import { AbortedError, err, ok, Result, retry } from "../../result/mod.ts";

describe("signals beside real work", () => {
  it("traverseAsync() gives its Err when fetch, axios and Node's timers throw for the abort", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    const calls = [
      (signal) => fetch(url, { signal }),
      (signal) => axios.get(url, { signal, proxy: false }),
      (signal) => setTimeout(2 ** 30, 0, { signal }),
      () => once(server, "request").then(() => err("first")),
    ];
    try {
      const f = (call, _index, signal) => call(signal);
      assertEquals(
        await Result.traverseAsync(calls, f, { concurrency: 4 }),
        err("first"),
      );
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });

  it("thirty at once on one signal raise no warning of a leak", async () => {
    const warnings = [];
    const note = (warning) => warnings.push(warning.name);
    process.on("warning", note);
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const wait = (signal) => setTimeout(2 ** 30, ok(), { signal });
    const thirty = Array.from({ length: 30 });
    const running = [
      ...thirty.flatMap(() => [
        retry(err, { attempts: 2, delay: 2 ** 30, ...options }),
        Result.timeout(2 ** 30, ({ signal }) => wait(signal), options),
      ]),
      Result.traverseAsync(thirty, (_, __, signal) => wait(signal), {
        concurrency: 30,
        ...options,
      }),
    ];
    await setImmediate();
    controller.abort();
    for (const { error } of await Promise.all(running)) {
      assertInstanceOf(error, AbortedError);
    }
    process.off("warning", note);
    assertEquals(
      warnings.filter((name) => name === "MaxListenersExceededWarning"),
      [],
    );
  });
});
