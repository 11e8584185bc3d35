import * as never from "neverthrow";
import { Result } from "../../mod.ts";
import { numbers } from "../input.ts";
import type { Race } from "../race.ts";
import { neverthrow, plain, trackside } from "./_steps.ts";

const inputs = numbers(10_000);
const call = (n: number): Promise<number> => Promise.resolve(n);
const toError = (): string => "rejected";

const ours = (n: number, check: typeof trackside.first) =>
  Result.fromPromise(call(n), toError).andThen(check);
const theirs = (n: number, check: typeof neverthrow.first) =>
  never.fromPromise(call(n), toError).andThen(check);

export const race: Race = {
  title: "Three async steps that each use `fromPromise`",
  operations: inputs.length,
  targets: [{ against: ["neverthrow"], deno: 1, bun: 1 }],
  contenders: {
    async "Trackside"() {
      const { first, second, third } = trackside;
      let sum = 0;
      for (const input of inputs) {
        const result = await ours(input, first).andThen((n) => ours(n, second))
          .andThen((n) => ours(n, third));
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "neverthrow"() {
      const { first, second, third } = neverthrow;
      let sum = 0;
      for (const input of inputs) {
        const result = await theirs(input, first).andThen((n) => theirs(n, second)).andThen((n) =>
          theirs(n, third)
        );
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "by hand"() {
      let sum = 0;
      for (const input of inputs) {
        try {
          let result = plain.first(await call(input));
          if (result.ok) result = plain.second(await call(result.value));
          if (result.ok) result = plain.third(await call(result.value));
          sum += result.ok ? result.value : -1;
        } catch {
          sum -= 1;
        }
      }
      return sum;
    },
  },
};
