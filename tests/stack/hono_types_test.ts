import { assertType, type IsExact } from "@std/testing/types";
import { Hono } from "hono";
import { hc } from "hono/client";
import {
  fromResponse,
  namedError,
  type NotFoundError,
  ok,
  type ResponseError,
  type Result,
  toResponse,
} from "../../result/mod.ts";

class OutOfStock extends namedError("OutOfStock", { code: 409 })<
  { sku: string; back: Date }
> {}
declare function place(): Result<
  { id: number; at: Date },
  OutOfStock | NotFoundError | "bug"
>;

const app = new Hono()
  .post("/now", () => toResponse(place(), { typed: true }))
  .post(
    "/later",
    async () => toResponse(await place().toAsync(), { typed: true }),
  )
  .get("/text", () => toResponse(ok("text" as string), { typed: true }))
  .delete("/nothing", () => toResponse(ok(), { typed: true }))
  .get("/untyped", () => toResponse(place()));
const client = hc<typeof app>("/");

for (const response of [await client.now.$post(), await client.later.$post()]) {
  if (response.ok) {
    const order = await response.json();
    assertType<IsExact<typeof order, { id: number; at: string }>>(true);
  } else {
    const problem = await response.json();
    assertType<IsExact<typeof problem.title, string>>(true);
    // @ts-expect-error: a problem is no order
    problem.id;
    if (problem.name === "OutOfStock") {
      assertType<
        IsExact<[typeof problem.sku, typeof problem.back], [string, string]>
      >(true);
    }
  }
  if (response.status === 409) (await response.json()).title;
}

const text = await client.text.$get();
if (text.ok) (await text.json()) satisfies string;

const read = await fromResponse(client.now.$post(), { errors: [OutOfStock] });
assertType<IsExact<typeof read, Result<unknown, OutOfStock | ResponseError>>>(
  true,
);
