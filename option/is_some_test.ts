import { assertStrictEquals } from "@std/assert";
import { describe, it } from "node:test";
import { assertEqualEverywhere, assertUnequalEverywhere } from "../tests/support/matchers.ts";
import { none, Option, some } from "./mod.ts";
import { User } from "./testdata/samples.ts";

describe("IsSome", () => {
  const user = new User();

  it("unwraps to itself", () => {
    for (const value of [user.unwrap(), user.expect("Found"), user.unwrapOr(null)]) {
      assertStrictEquals(value, user);
    }
  });

  it("is accepted wherever an Option is, and its own fields are not read", () => {
    const lifted = [
      Option.from(user),
      Option.map(user, (found) => found),
      some(1).and(user),
      some(1).andThen(() => user),
      none().or(user),
      none().orElse(() => user),
      none().xor(user),
      some(1).zipWith(user, (_, found) => found),
      some(user).flatten(),
      Option.all([user]).map(([found]) => found),
      Option.firstSome([none(), user]),
      Option.gen(function* () {
        return yield* user;
      }),
    ];
    for (const option of lifted) assertStrictEquals(option.value, user);
  });

  it("is compared by its fields", () => {
    assertEqualEverywhere(user, new User());
    assertUnequalEverywhere(user, Object.assign(new User(), { name: "Grace" }));
    const withRole = (role) => Object.assign(new User(), { roles: new Set([role]) });
    assertEqualEverywhere(withRole("admin"), withRole("admin"));
    assertUnequalEverywhere(withRole("admin"), withRole("guest"));
  });
});
