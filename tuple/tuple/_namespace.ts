export { allOk, allSome } from "./all.ts";
export { append, concat, concatMany, prepend } from "./join.ts";
export { apply, map, zip } from "./map.ts";
export { optionTuple } from "./option_tuple.ts";
export { mutableRefs, refs } from "./refs.ts";
export { length, unappend, unprepend } from "./split.ts";
