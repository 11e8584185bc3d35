/** Where the code is running, in `cfg`'s words. What cannot be told is `undefined`. */
export interface Host {
  runtime: string | undefined;
  version: string | undefined;
  os: string | undefined;
  arch: string | undefined;
}

interface Globals {
  Deno?: { version?: { deno: string }; build?: { os: string; arch: string } };
  Bun?: { version: string };
  process?: { platform?: string; arch?: string; versions?: { node?: string } };
  navigator?: { userAgent?: string; platform?: string };
}

// The first match names it. Android and iOS are Unix, but are not Linux or macOS to Rust either.
const SYSTEMS: [string, RegExp][] = [
  ["unix", /android|iphone|ipad|bsd|aix|sunos|solaris|illumos/i],
  ["macos", /darwin|mac/i],
  ["windows", /windows|win32/i],
  ["linux", /linux|\bCrOS\b/i],
];
const PROCESSORS: [string, RegExp][] = [
  ["arm64", /aarch64|arm64/i],
  ["arm", /\barm/i],
  ["x86_64", /x86_64|x64|amd64|wow64/i],
  ["x86", /x86|ia32|i[3-6]86/i],
];

/** Reads only what needs no permission on Deno. */
export function detectHost(globals: object): Host {
  const { Deno, Bun, process, navigator }: Globals = globals;
  const host = (runtime: string | undefined, version: string | undefined, platform: string) => ({
    runtime,
    version,
    os: SYSTEMS.find(([, pattern]) => pattern.test(platform))?.[0],
    arch: PROCESSORS.find(([, pattern]) => pattern.test(platform))?.[0],
  });
  // Deno and Bun also claim a Node version, and all three have a `navigator`, so order matters.
  if (Deno?.build) {
    return host("deno", Deno.version?.deno, `${Deno.build.os} ${Deno.build.arch}`);
  }
  const platform = `${process?.platform} ${process?.arch}`;
  if (Bun) return host("bun", Bun.version, platform);
  if (process?.versions?.node) {
    return host("node", process.versions.node, platform);
  }
  const agent = navigator?.userAgent ?? "";
  if (!agent.startsWith("Mozilla/")) return host(undefined, undefined, "");
  return host("browser", undefined, `${agent} ${navigator?.platform}`);
}
