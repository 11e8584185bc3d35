import { checkFunction, misuse } from "../../option/_shared/check.ts";
import { show } from "../../option/_shared/show.ts";
import { Panic } from "../../option/mod.ts";
import {
  type Callable,
  decorator,
  intercept,
  type MethodAttribute,
  quoteName,
} from "./_decorate.ts";
import { detectHost, type Host } from "./_host.ts";

/** What `cfg` can ask about. A condition that is left out holds. */
export interface CfgConditions {
  /** The operating system. `unix` covers Linux, macOS, the BSDs and their kin. */
  readonly os?: "linux" | "macos" | "windows" | "unix" | undefined;
  /** The processor. A browser's answer is a guess from its user agent. */
  readonly arch?: "x86_64" | "x86" | "arm" | "arm64" | undefined;
  /** The JavaScript runtime. */
  readonly runtime?: "deno" | "bun" | "node" | "browser" | undefined;
  /** The least version of that runtime, such as `"2"` or `"20.19"`. It never holds in a browser. */
  readonly minVersion?: string | undefined;
}

const CHOICES = {
  os: ["linux", "macos", "windows", "unix"],
  arch: ["x86_64", "x86", "arm", "arm64"],
  runtime: ["deno", "bun", "node", "browser"],
};

/**
 * Whether all the conditions hold where the code is running. It needs no permission on Deno.
 *
 * @example
 * ```ts
 * import { assert, assertFalse } from "@std/assert";
 * import { cfg } from "@trackside/std/rustic";
 *
 * assert(cfg({ os: "unix" }) || cfg({ os: "windows" }));
 * assertFalse(cfg({ runtime: "deno", minVersion: "999" }));
 * ```
 *
 * @throws {TypeError} If a key or a value is unknown.
 */
export function cfg(conditions: CfgConditions): boolean {
  return unmet(conditions, detectHost(globalThis)).length === 0;
}

/**
 * Gives `f` where the conditions hold, and elsewhere a function that panics, saying which fail.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Panic } from "@trackside/option";
 * import { cfgAttr } from "@trackside/std/rustic";
 *
 * const vibrate = cfgAttr({ runtime: "browser" }, () => "Bzz");
 * assertThrows(vibrate, Panic, 'needs runtime "browser"');
 * ```
 */
export function cfgAttr<F extends Callable>(conditions: CfgConditions, f: F): F;
/** The same, as a method decorator. */
export function cfgAttr(conditions: CfgConditions): MethodAttribute;
export function cfgAttr(conditions: CfgConditions, ...target: Callable[]): Callable {
  const failures = unmet(conditions, detectHost(globalThis));
  const guard = <F extends Callable>(f: F, name: string): F =>
    failures.length === 0 ? f : intercept(f, () => {
      throw new Panic(`Cannot call ${quoteName(name)}: it needs ${failures.join(" and ")}`);
    });
  if (target.length === 0) return decorator("cfgAttr", guard);
  checkFunction("apply cfgAttr", "f", target[0]);
  return guard(target[0]!, target[0]!.name);
}

/** The conditions that fail on `host`, in words. Every one is checked, so a typo always shows. */
export function unmet(conditions: CfgConditions, host: Host): string[] {
  if (typeof conditions !== "object" || conditions === null) {
    throw misuse("check cfg", "conditions", "an object", conditions);
  }
  return Object.entries(conditions).flatMap(([key, wanted]) => {
    if (key !== "os" && key !== "arch" && key !== "runtime" && key !== "minVersion") {
      throw misuse("check cfg", "each key", 'one of "os", "arch", "runtime", "minVersion"', key);
    }
    if (wanted === undefined) return [];
    const found = key === "minVersion" ? host.version : host[key];
    const holds = key === "minVersion" ? isAtLeast(found, wanted) : matches(key, found, wanted);
    return holds ? [] : [`${key} ${show(wanted)} (found ${found ? show(found) : "none known"})`];
  });
}

function matches(key: keyof typeof CHOICES, found: string | undefined, wanted: string): boolean {
  if (!CHOICES[key].includes(wanted)) {
    throw misuse("check cfg", key, `one of ${CHOICES[key].map(show).join(", ")}`, wanted);
  }
  return found === wanted || (wanted === "unix" && (found === "linux" || found === "macos"));
}

function isAtLeast(found: string | undefined, wanted: string): boolean {
  if (typeof wanted !== "string" || !/^\d+(\.\d+){0,2}$/.test(wanted)) {
    throw misuse("check cfg", "minVersion", 'a version such as "20.19"', wanted);
  }
  if (found === undefined) return false;
  // `parseInt` drops a suffix such as "-canary".
  const parts = found.split(".").map((part) => parseInt(part, 10));
  const gaps = wanted.split(".").map((part, index) => (parts[index] ?? 0) - Number(part));
  return (gaps.find((gap) => gap !== 0) ?? 0) >= 0;
}
