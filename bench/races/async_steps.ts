import { Result as Better } from "better-result";
import * as never from "neverthrow";
import { ok } from "../../mod.ts";
import { numbers } from "../input.ts";
import type { Race } from "../race.ts";
import { better, neverthrow, plain, trackside } from "./_steps.ts";

const inputs = numbers(30_000);

export const race: Race = {
  title: "Three async steps that give a promise of a Result",
  operations: inputs.length,
  targets: [{ against: ["neverthrow"], deno: 1, bun: 1 }],
  contenders: {
    async "Trackside"() {
      let sum = 0;
      for (const input of inputs) {
        const result = await ok(input).toAsync()
          .andThen((n) => Promise.resolve(trackside.first(n)))
          .andThen((n) => Promise.resolve(trackside.second(n)))
          .andThen((n) => Promise.resolve(trackside.third(n)));
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "neverthrow"() {
      let sum = 0;
      for (const input of inputs) {
        const result = await never.okAsync(input)
          .andThen((n) => new never.ResultAsync(Promise.resolve(neverthrow.first(n))))
          .andThen((n) => new never.ResultAsync(Promise.resolve(neverthrow.second(n))))
          .andThen((n) => new never.ResultAsync(Promise.resolve(neverthrow.third(n))));
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "better-result"() {
      let sum = 0;
      for (const input of inputs) {
        const result = await Promise.resolve(better.first(input))
          .then(
            Better.andThenAsync((n: number) => Promise.resolve(better.second(n))),
          )
          .then(
            Better.andThenAsync((n: number) => Promise.resolve(better.third(n))),
          );
        sum += result.unwrapOr(-1);
      }
      return sum;
    },
    async "by hand"() {
      let sum = 0;
      for (const input of inputs) {
        let result = await Promise.resolve(plain.first(input));
        if (result.ok) {
          result = await Promise.resolve(plain.second(result.value));
        }
        if (result.ok) {
          result = await Promise.resolve(plain.third(result.value));
        }
        sum += result.ok ? result.value : -1;
      }
      return sum;
    },
  },
};
