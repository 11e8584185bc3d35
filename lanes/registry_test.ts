import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "node:test";
import { lane, LaneNotFoundError, LaneRegistry, primaryLane } from "./mod.ts";
import { counter, failOn } from "./testdata/helpers.ts";

const says = (text, options) => primaryLane({ name: text, process: () => text, ...options });
const add = (text, options) => lane({ process: (before = "") => before + text, ...options });

describe("names", () => {
  it("match whatever their case, separators and a trailing Lane", () => {
    const spellings = ["MainLane", "main-lane", "MAIN", "main_LANE", "Main Lane"];
    for (const name of spellings) {
      const registry = new LaneRegistry([says(name)]);
      for (const asked of [...spellings, "MAINLANE"]) {
        assertEquals([...registry.start(asked)], [name]);
      }
    }
  });

  it("keep apart what only looks alike", () => {
    const names = ["Plane", "P", "Lane", "C", "C++", "constructor", "__proto__", "größe"];
    const registry = new LaneRegistry(names.map((name) => says(name)));
    assertEquals(names.flatMap((name) => [...registry.start(name)]), names);
    assertEquals(registry.get("toString"), undefined);
  });

  it("clash at register, which then adds nothing", () => {
    const main = says("MainLane", { aliases: ["all"] });
    const registry = new LaneRegistry([main]).register(main);
    assertThrows(
      () => registry.register(says("fresh"), says("main")),
      Error,
      'Cannot register lane "main": "main" clashes with the name "MainLane" of another lane',
    );
    assertThrows(() => registry.register(lane({ name: "x", aliases: ["ALL"] })), Error, "alias");
    assertThrows(() => registry.register(lane({})), TypeError, "it has no name");
    assertThrows(() => registry.register({}), TypeError, "lane must be a lane, got an object");
    assertEquals(registry.get("fresh"), undefined);
    assertStrictEquals(registry.get("all"), main);
  });

  it("load() registers every exported lane, once", () => {
    const main = says("main");
    const module = { default: main, main, helper: add("!"), other: 1, nothing: null };
    const registry = new LaneRegistry().load(module).load(module);
    assertEquals(registry.describe(), "main (primary)\nhelper");
    assertThrows(() => registry.load(Promise.resolve(module)), TypeError, "await it");
  });
});

describe("start()", () => {
  it("runs every match by priority, then in order of registration", () => {
    const all = (name, priority) => says(name, { aliases: ["all"], priority });
    const registry = new LaneRegistry([all("b"), all("d", 1), all("c"), all("a", -1), says("e")]);
    assertEquals([...registry.start("all")], ["a", "b", "c", "d"]);
    assertEquals(registry.primaries.map(({ name }) => name), ["a", "b", "c", "e", "d"]);
  });

  it("gives each match all the inputs, even those that can be read only once", async () => {
    const upTo = (last) =>
      primaryLane({
        name: `up to ${last}`,
        aliases: ["all"],
        process: (n, { terminate }) => (n === last && terminate(), n),
      });
    const source = counter();
    const run = new LaneRegistry([1, 3, 0].map(upTo)).start("all", { inputs: source.async() });
    assertEquals(await run.toArray(), [0, 1, 0, 1, 2, 3, 0]);
    assertEquals([source.read, source.closed], [4, true]);
  });

  it("lets a condition replace a primary's name, and leave out any other lane", () => {
    const extra = add("+", { condition: (name) => name === "Job_Full" });
    const job = says("job", { condition: (name) => name.startsWith("Job_"), lanes: { 0: extra } });
    const registry = new LaneRegistry([job]);
    assertEquals([...registry.start("Job_Full"), ...registry.start("Job_Bare")], ["job+", "job"]);
    assertThrows(() => registry.start("job"), LaneNotFoundError);
  });

  it("runs a passive lane along, but not alone", () => {
    const audit = says("audit", { passive: true, condition: () => true });
    const registry = new LaneRegistry([audit, says("main")]);
    assertEquals([...registry.start("main")], ["audit", "main"]);
    assertThrows(() => registry.start("audit"), LaneNotFoundError);
  });

  it("heeds the condition of a passive lane that another lane lists", () => {
    const never = add("!", { passive: true, condition: () => false });
    const registry = new LaneRegistry([says("main", { lanes: { 0: never } })]);
    assertEquals([...registry.start("main")], ["main"]);
  });

  it("leaves a lane out after maxRunCount runs of one registry", () => {
    const main = says("main", {
      maxRunCount: 3,
      lanes: { 0: add("!", { name: "once", maxRunCount: 1 }) },
    });
    const registry = new LaneRegistry([main]);
    const runs = [1, 2, 3, 4].map(() => registry.start("main"));
    assertEquals(registry.runCount("main"), 0);
    assertEquals(runs.map((run) => [...run]), [["main!"], ["main"], ["main"], []]);
    assertEquals(["MAIN", "once", "unknown"].map((name) => registry.runCount(name)), [3, 1, 0]);
    assertThrows(() => registry.start("main"), LaneNotFoundError, "maxRunCount");
    assertEquals([...new LaneRegistry([main]).start("main")], ["main!"]);
  });

  it("throws wiring faults before anything runs", () => {
    const registry = new LaneRegistry([
      says("lost", { lanes: { 0: "nowhere" } }),
      says("loop", { lanes: { 0: "a" } }),
      lane({ name: "a", lanes: { 0: "b" } }),
      lane({ name: "b", lanes: { [-1]: { 0: "a" } } }),
    ]);
    const known = '(known lanes: "lost", "loop", "a", "b")';
    const faults = [
      ["x", LaneNotFoundError, `Cannot start "x": no primary lane matches ${known}`],
      ["a", LaneNotFoundError, 'Cannot start "a": that lane is not primary'],
      [
        "lost",
        LaneNotFoundError,
        `Cannot wire lane "lost" to "nowhere": no lane has that name ${known}`,
      ],
      ["loop", Error, 'they form a cycle, "a" -> "b" -> "a"'],
    ];
    for (const [name, type, text] of faults) {
      assertThrows(() => registry.start(name), type, text);
    }
    assertThrows(() => registry.get("a").run(), LaneNotFoundError, "needs the registry option");
  });

  it("takes one lane in two places for no cycle", () => {
    const registry = new LaneRegistry([
      add("!", { name: "x" }),
      says("m", { lanes: { 0: "x", 1: "x" } }),
    ]);
    assertEquals([...registry.start("m")], ["m!!"]);
  });

  it("gathers the errors of its runs", () => {
    const main = primaryLane({
      name: "main",
      terminateOnError: false,
      process: (n) => failOn(n)(n),
    });
    const registry = new LaneRegistry([main]);
    assertEquals([...registry.start("main", { inputs: [1] }), ...main.run([2], { registry })], []);
    assertEquals(registry.errors.map(({ item }) => item), [1, 2]);
  });
});

describe("diagrams", () => {
  const registry = new LaneRegistry([
    lane({ name: "spare" }),
    lane({ name: "grade", concurrency: 4 }),
    lane({ name: "audit", isolated: true, lanes: { 0: lane({ name: "save", batch: 9 }) } }),
    says("report", { lanes: { [-10]: "grade", 0: "audit", 5: { 1: "gone", 2: "report" } } }),
  ]);

  it("describe() draws a tree in running order, faults marked", () => {
    assertEquals(registry.describe().split("\n"), [
      "report (primary)",
      "├─ -10: grade (concurrency 4)",
      "├─ (this lane)",
      "├─ 0: audit (isolated)",
      "│  ├─ (this lane)",
      "│  └─ 0: save (batch 9)",
      "├─ 5/1: gone (not registered)",
      "└─ 5/2: report (cycle)",
      "spare",
    ]);
  });

  it("toMermaid() draws the flow of items", () => {
    assertEquals(registry.toMermaid().split("\n"), [
      "flowchart LR",
      '  subgraph n0["report (primary)"]',
      '    n1["grade (concurrency 4)"]',
      '    n2["report"]',
      '    subgraph n3["audit (isolated)"]',
      '      n4["audit"]',
      '      n5["save (batch 9)"]',
      "    end",
      '    n6["gone (not registered)"]',
      '    n7["report (cycle)"]',
      "  end",
      '  n8["spare"]',
      "  n1 --> n2",
      "  n2 -.-> n4",
      "  n4 --> n5",
      "  n2 --> n6",
      "  n6 --> n7",
    ]);
  });

  it("a name stays text", () => {
    const odd = new LaneRegistry([lane({ name: 'a"]\n<b>`#' })]);
    assertEquals(odd.describe(), 'a"]\\u000a<b>`#');
    assertEquals(odd.toMermaid(), 'flowchart LR\n  n0["a#34;#93;#92;u000a#60;b#62;#96;#35;"]');
  });
});
