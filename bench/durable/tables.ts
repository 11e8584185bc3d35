import { median } from "../referee.ts";
import { figure } from "../tables.ts";
import type { Figures } from "./lap.ts";

/** One figure of each lap. */
export function column(laps: Figures[] | undefined, name: string): number[] {
  return (laps ?? []).map((lap) => lap[name] ?? NaN);
}

/** The median, over the rounds, of our figure over the highest of the others' in that round. */
function ratio(ours: number[], others: number[][]): number {
  return median(
    ours.map((value, round) => value / Math.max(...others.map((other) => other[round] ?? NaN))),
  );
}

/** Our rate over the fastest rival's, in bold if it is below `floor` as printed. */
export function leadCell(ours: number[], rivals: number[][], floor: number): string {
  const lead = figure(ratio(ours, rivals));
  return Number(lead.replaceAll(",", "")) >= floor ? lead : `**${lead}**`;
}

/** A figure at two sizes, in bold if it grew more than `ceiling` times as printed. */
export function growthCell(small: number[], large: number[], ceiling: number): string {
  const times = ratio(large, [small]).toFixed(1);
  const cell = `${figure(median(small))} → ${figure(median(large))} (×${times})`;
  return Number(times) <= ceiling ? cell : `**${cell}**`;
}
