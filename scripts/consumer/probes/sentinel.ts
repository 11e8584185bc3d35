import { applyPatch, isNada, MISSING, Nada } from "@trackside/std/sentinel";

const user: { name: string; phone: string | null } = {
  name: "Ada",
  phone: "1",
};
// @ts-expect-error The types arrived: a name is a string.
applyPatch(user, { name: 1 });

export const actual = [
  applyPatch(user, { name: MISSING, phone: null }),
  isNada(Nada),
];
export const expected = [{ name: "Ada", phone: null }, true];
