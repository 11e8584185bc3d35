import { assertType, type IsExact } from "@std/testing/types";
import { z } from "zod";
import {
  fail,
  memoryStore,
  type Outcome,
  type PhaseOptions,
  type Railway,
  railway,
  type RailwayError,
  stop,
} from "./mod.ts";

interface Order {
  id: string;
  items: string[];
}
const orders = railway<Order>("order");
const numbers = railway<number>("numbers");
const later = <T>(value: T) => Promise.resolve(value);
const Approval = z.object({ by: z.string(), at: z.string().transform(Number) });

const order = orders
  .phase("charge", (order) => later({ ...order, receipt: 7 }), {
    undo({ receipt }, { input, error, runId }) {
      assertType<IsExact<[typeof receipt, typeof input], [number, Order]>>(true);
      assertType<IsExact<[typeof error, typeof runId], [unknown, string]>>(true);
    },
  })
  .waitFor("approval", { schema: Approval, timeout: 5 })
  .each("parcels", ({ items }) => items, (item, { index, input }) => {
    assertType<IsExact<typeof input.approval, { by: string; at: number }>>(true);
    return later(item ? { index } : fail("empty"));
  }, {
    concurrency: 8,
    retry: { attempts: 2, retryIf: (error) => error === "empty" },
    undo(output, { item, index, input }) {
      assertType<IsExact<[typeof output, typeof item], [{ index: number }, string]>>(true);
      assertType<IsExact<[typeof index, typeof input.receipt], [number, number]>>(true);
    },
  })
  .sleep("settle", ({ approval }) => new Date(approval.at))
  .phase("mail", ({ id }) => id ? undefined : fail(), {
    undoOnFailure(error) {
      assertType<IsExact<typeof error, undefined | RailwayError>>(true);
      return false;
    },
    undo: (output) => output.parcels.length,
  });

const input = { id: "a", items: [] };
const outcome = await order.run(input, { messages: { approval: later({ by: "ada", at: "5" }) } });
if (outcome.ok) {
  assertType<IsExact<typeof outcome.value.parcels, { index: number }[]>>(true);
} else {
  assertType<IsExact<typeof outcome.error, "empty" | undefined | RailwayError>>(true);
  assertType<IsExact<typeof outcome.undone, readonly string[] | undefined>>(true);
  const undone = await order.undo(outcome.checkpoint, { store: memoryStore(), id: "a" });
  assertType<IsExact<typeof undone, Awaited<ReturnType<typeof order.resume<undefined>>>>>(true);
}
const all = await order.resumeAll({
  store: memoryStore(),
  messages: (by) => ({ approval: { by, at: "5" } }),
});
assertType<IsExact<typeof all, Map<string, typeof outcome>>>(true);
order.run(input, { onEvent: ({ undo }) => undo });
const early = await order.run(input, { until: "approval" });
if (early.ok) assertType<IsExact<typeof early.value.approval.at, number>>(true);
order.runFrom("approval", { ...input, receipt: 1 });
// @ts-expect-error: a message is given as the schema takes it
order.run(input, { messages: { approval: { by: "ada", at: 5 } } });
// @ts-expect-error: nothing waits for that
order.run(input, { messages: { aproval: { by: "ada", at: "5" } } });
// @ts-expect-error: undoing has no until
order.undo("", { until: "mail" });

// Two type arguments still name any railway.
export const wide: Railway<Order, Order> = order;
wide.run(input, { messages: { approval: 1 } });
const shared: PhaseOptions<number> = { retry: { attempts: 2 } };
numbers.phase("a", (n) => n, shared);

// A function that returns nothing leaves the value alone, whatever that is.
const lists = railway<number[]>("lists").each("log", (list) => list, (n) => void n, {
  undo: (n) => assertType<IsExact<typeof n, number>>(true),
}).runSync([1]);
assertType<IsExact<typeof lists, Outcome<number[], never>>>(true);
orders.each("items", ({ items }) => new Set(items), (item) => void item.length);

// With when, the key is optional.
const maybe = await orders
  .each("sizes", ({ items }) => items, (item) => item.length, { when: ({ id }) => id !== "" })
  .waitFor("go", { when: ({ sizes }) => !sizes, schema: z.boolean() })
  .waitFor("note")
  .run(input);
if (maybe.ok) {
  const { sizes, go, note } = maybe.value;
  assertType<IsExact<typeof sizes, number[] | undefined>>(true);
  assertType<IsExact<[typeof go, typeof note], [boolean | undefined, unknown]>>(true);
}

// @ts-expect-error: a number has no room for a key
numbers.waitFor("a");
// @ts-expect-error: nor has an array
railway<number[]>("lists").waitFor("a");
// @ts-expect-error: nor has what may be null
railway<Order | null>("maybe").waitFor("a");
// @ts-expect-error: the key is taken
orders.waitFor("id");
// @ts-expect-error: outputs need room too
railway<number[]>("lists").each("doubled", (list) => list, (n) => n * 2);
// @ts-expect-error: and a key of their own
orders.each("items", ({ items }) => items, (item) => later(item.length));
// @ts-expect-error: an item cannot stop
orders.each("a", ({ items }) => items, (item) => item ? 1 : stop());
// @ts-expect-error: an item gives always nothing or always a value
orders.each("a", ({ items }) => items, (item) => item.at(0));
// @ts-expect-error: text is not a list of items
orders.each("a", ({ id }) => id, () => {});
// @ts-expect-error: no option has that name
orders.each("a", ({ items }) => items, () => {}, { concurency: 2 });
// @ts-expect-error: a wait is not retried
orders.waitFor("a", { retry: { attempts: 2 } });
railway<Record<string, number>>("counts").waitFor("a");

// runSync compiles only where nothing has to be awaited.
numbers.phase("a", (n) => n, { undo: () => fail("no") }).runSync(1);
orders.each("a", ({ items }) => items, (item) => item, { concurrency: 2 }).runSync(input);
// @ts-expect-error: an undo is async
numbers.phase("a", (n) => n, { undo: (n) => later(n) }).runSync(1);
// @ts-expect-error: an item is async
orders.each("a", ({ items }) => items, (item) => later(item)).runSync(input);
// @ts-expect-error: an item's undo is async
orders.each("a", ({ items }) => items, () => {}, { undo: later }).runSync(input);
// @ts-expect-error: it sleeps
numbers.sleep("a", 1).runSync(1);
// @ts-expect-error: it waits
orders.waitFor("a").runSync(input);

class Declined extends Error {
  constructor(code: number) {
    super(`${code}`);
  }
}
railway("options", {
  classes: [Declined],
  redact: (entry) => entry,
  migrate: ({ phase, value, finished }) => ({ phase, value, finished: finished.slice(1) }),
});
railway("options", { classes: { Declined } });
