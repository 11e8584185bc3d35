/**
 * Runs a railway as a BullMQ job. It is typed by shape and imports nothing from `bullmq`.
 *
 * @module
 */
export { processor, type RailwayProcessorOptions } from "./_bullmq/processor.ts";
export { type RailwaySender, sender } from "./_bullmq/sender.ts";
export type { RailwayJob, RailwayQueue } from "./_bullmq/shapes.ts";
