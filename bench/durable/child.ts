// Measures one task. For each line on stdin it does a lap, and prints the figures.
import process from "node:process";
import { createInterface } from "node:readline";
import { each } from "./each.ts";
import type { Task } from "./lap.ts";
import { sleeping } from "./sleeping.ts";
import { steps } from "./steps.ts";

const task: Task = JSON.parse(process.argv[2] ?? "");
const subject = task.work === "steps"
  ? await steps(task.contender, task.place, task.size)
  : await { each, sleeping }[task.work](task.place, task.size);

for await (const _ of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await subject.lap()));
}
await subject.close();
