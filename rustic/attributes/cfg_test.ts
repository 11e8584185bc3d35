import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { describe, it } from "node:test";
import { root, runtime } from "../../tests/support/runtime.ts";
import { detectHost } from "./_host.ts";
import { unmet } from "./cfg.ts";
import { cfg } from "../mod.ts";

describe("cfg", () => {
  it("knows this runtime, system and processor", () => {
    const holding = (key, choices) => choices.filter((choice) => cfg({ [key]: choice }));
    const os = { linux: ["linux", "unix"], darwin: ["macos", "unix"], win32: ["windows"] };
    assertEquals(holding("runtime", ["deno", "bun", "node", "browser"]), [runtime]);
    assertEquals(holding("os", ["linux", "macos", "windows", "unix"]), os[process.platform]);
    assertEquals(holding("arch", ["x86_64", "x86", "arm", "arm64"]), [
      process.arch.replace("x64", "x86_64"),
    ]);
    assert(cfg({}) && cfg({ runtime, os: undefined, minVersion: process.versions[runtime] }));
    assertFalse(cfg({ runtime, minVersion: "999" }));
  });

  if (runtime === "deno") {
    it("needs no permission", () => {
      const args = ["run", "--no-prompt", "--quiet", "rustic/testdata/print_cfg.ts"];
      const env = { ...process.env, NO_COLOR: "1" };
      assertEquals(
        execFileSync(process.execPath, args, { cwd: root, env, encoding: "utf8" }),
        "true true\n",
      );
    });
  }

  it("recognises other hosts", () => {
    const node = (platform, arch) => ({
      process: { platform, arch, versions: { node: "22.1.0" } },
    });
    const browser = (system, platform) => ({
      navigator: { userAgent: `Mozilla/5.0 (${system})`, platform },
    });
    const hosts = [
      [{ Deno: { build: { os: "darwin", arch: "aarch64" } } }, "deno macos arm64"],
      [node("win32", "ia32"), "node windows x86"],
      [node("freebsd", "arm"), "node unix arm"],
      [node("linux", "s390x"), "node linux undefined"],
      [browser("Windows NT 10.0; Win64; x64", "Win32"), "browser windows x86_64"],
      [browser("X11; Linux x86_64", "Linux x86_64"), "browser linux x86_64"],
      [browser("Linux; Android 10; K", "Linux armv81"), "browser unix arm"],
      [browser("Macintosh; Intel Mac OS X 10_15_7", "MacIntel"), "browser macos undefined"],
      [{ process: { env: {} } }, "undefined undefined undefined"],
    ];
    for (const [globals, expected] of hosts) {
      const { runtime, os, arch } = detectHost(globals);
      assertEquals(`${runtime} ${os} ${arch}`, expected);
    }
  });

  it("compares versions part by part, as numbers", () => {
    const holds = (minVersion) => unmet({ minVersion }, { version: "2.10.1-canary" }).length === 0;
    assertEquals(["1.99", "2", "2.9", "2.10.1"].filter(holds).length, 4);
    assertEquals(["2.10.2", "2.11", "10"].filter(holds), []);
    assertEquals(unmet({ minVersion: "0" }, {}), ['minVersion "0" (found none known)']);
  });

  it("throws on an unknown key or value, even after a condition that fails", () => {
    assertThrows(
      () => cfg({ runtime: "browser", platform: "linux" }),
      TypeError,
      '"minVersion", got "platform"',
    );
    assertThrows(() => cfg({ os: "darwin" }), TypeError, '"windows", "unix", got "darwin"');
    assertThrows(() => cfg({ minVersion: "new" }), TypeError, 'such as "20.19", got "new"');
    assertThrows(() => cfg("linux"), TypeError, "conditions must be an object");
  });
});
