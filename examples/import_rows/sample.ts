import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const COUNTRIES = ["BR", "DE", "FR", "GB", "JP", "NO", "US"];

const BAD_LINES = new Map([
  [17, '{"id": 17, "name": "Cut sh'],
  [4_242, '{"id": "4242", "name": "Quoted", "country": "NO"}'],
  [9_000, '{"id": 9000, "name": "Far away", "country": "ZZ"}'],
  [15_001, '{"id": 1, "name": "Twin", "country": "FR"}'],
]);

/** Writes 20,000 lines, four of them bad, to a folder that git ignores. Gives the file's path. */
export function writeSample(): string {
  const path = fileURLToPath(new URL("../../.scratch/customers.ndjson", import.meta.url));
  const lines = Array.from({ length: 20_000 }, (_, index) => {
    const id = index + 1;
    const country = COUNTRIES[id % COUNTRIES.length];
    return BAD_LINES.get(id) ?? JSON.stringify({ id, name: `Customer ${id}`, country });
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join("\n")}\n`);
  return path;
}
