import { register } from "node:module";

register("./node_hooks.mjs", import.meta.url);
