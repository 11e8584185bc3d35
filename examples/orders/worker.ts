import process from "node:process";
import { orders, store } from "./orders.ts";

const worker = orders.work();

process.once("SIGTERM", async () => {
  await worker.stop({ timeout: 10_000 });
  await store.close();
});
