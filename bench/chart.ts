import type { Comparison } from "./tables.ts";

const COLOURS = ["#0072b2", "#e69f00", "#009e73"];
const TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3];
const [WIDTH, LEFT, TOP, ROW] = [900, 400, 70, 44];

/** Where a ratio falls on the logarithmic axis. */
function x(ratio: number): number {
  return Math.round(
    LEFT + Math.log10(Math.min(Math.max(ratio, 0.008), 4) / 0.008) * 165,
  );
}

function text(
  left: number,
  top: number,
  content: string,
  attributes = "",
): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
  return `<text x="${left}" y="${top}" ${attributes}>${escaped}</text>`;
}

/** An SVG with a bar from 1 to each ratio: to the left where Trackside is faster. */
export function chart(rows: Comparison[], runtimes: string[]): string {
  const bottom = TOP + rows.length * ROW;
  const parts = [
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(
      16,
      28,
      "Trackside's time over the other's",
      `font-size="16" font-weight="bold"`,
    ),
    text(x(1) - 8, TOP - 10, "← faster", `text-anchor="end"`),
    text(x(1) + 8, TOP - 10, "slower →"),
    ...runtimes.map((name, i) => text(LEFT + i * 70, 28, `■ ${name}`, `fill="${COLOURS[i]}"`)),
    ...TICKS.flatMap((
      tick,
    ) => [
      `<path d="M${x(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? "#222" : "#e4e4e4"}"/>`,
      text(x(tick), bottom + 18, String(tick), `text-anchor="middle"`),
    ]),
    ...rows.flatMap(({ title, against, ratios }, row) => {
      const top = TOP + row * ROW;
      const bars = Object.values(ratios).flatMap((ratio, i) => {
        const [end, y, faster] = [x(ratio), top + i * 11, ratio < 1];
        const anchor = `font-size="10" text-anchor="${faster ? "end" : "start"}"`;
        return [
          `<path d="M${x(1)} ${y + 6}H${end}" stroke-width="9" stroke="${COLOURS[i]}"/>`,
          text(end + (faster ? -4 : 4), y + 10, ratio.toFixed(2), anchor),
        ];
      });
      return [
        text(16, top + 14, title),
        text(16, top + 30, `against: ${against}`, `font-size="11" fill="#666"`),
        ...bars,
      ];
    }),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${
    bottom + 32
  }" font-family="sans-serif" font-size="13">\n${parts.join("\n")}\n</svg>\n`;
}
