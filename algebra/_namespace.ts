// The members of `Monoid`.
export { array, map, record, set } from "./monoids/collections.ts";
export { dual, optional, struct, tuple } from "./monoids/composites.ts";
export { endo } from "./monoids/endo.ts";
export {
  all,
  any,
  bigintProduct,
  bigintSum,
  first,
  last,
  max,
  min,
  product,
  string,
  sum,
} from "./monoids/scalars.ts";
