import * as never from "neverthrow";
import { ok, Result } from "../../mod.ts";
import { numbers } from "../input.ts";
import type { Race } from "../race.ts";
import { neverthrow, trackside } from "./_steps.ts";

const inputs = numbers(30_000);

export const race: Race = {
  title: "Three async steps that start from `Result.fromAsync`",
  operations: inputs.length,
  targets: [{ against: ["neverthrow"], deno: 1, bun: 1 }],
  contenders: {
    async "Trackside"() {
      const { first, second, third } = trackside;
      let sum = 0;
      for (const input of inputs) {
        const result = await Result.fromAsync(Promise.resolve(ok(input)))
          .andThen(first).andThen(second).andThen(third);
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "neverthrow"() {
      const { first, second, third } = neverthrow;
      let sum = 0;
      for (const input of inputs) {
        const result = await new never.ResultAsync(
          Promise.resolve(never.ok(input)),
        )
          .andThen(first).andThen(second).andThen(third);
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
  },
};
