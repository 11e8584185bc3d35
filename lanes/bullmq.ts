/**
 * Lanes that work on other machines, through a BullMQ queue. They are typed by shape: bring your
 * own `bullmq`.
 *
 * @module
 */
export type { LaneJob, LaneQueue, LaneQueueEvents } from "./_bullmq/shapes.ts";
export { laneProcessor } from "./_bullmq/lane_processor.ts";
export { queueLane, type QueueLaneOptions } from "./_bullmq/queue_lane.ts";
