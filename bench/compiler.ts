import { run, writeFiles } from "../scripts/_run.ts";
import { BUILT } from "./build.ts";
import { median } from "./referee.ts";

const hundred = (link: (i: number) => string): string =>
  Array.from({ length: 100 }, (_, i) => link(i)).join("\n");

// Every step changes the value's type and adds an error of its own to the union.
const chain = (from: string): string =>
  `import { err, ok } from "${from}";
export const last: number = ok({ n0: 0 })
${hundred((i) => `.andThen((v) => v.n${i} < 0 ? err("e${i}") : ok({ n${i + 1}: v.n${i} }))`)}
.map((v) => v.n100).unwrapOr(0);`;

const programs: Record<string, string> = {
  "A chain of 100 `andThen`": chain("./mod.js"),
  "The same in neverthrow": chain("neverthrow"),
  "A railway of 100 phases": `import { fail, railway } from "./mod.js";
const outcome = railway<{ n0: number }>("long")
${hundred((i) => `.phase("p${i}", (v) => v.n${i} < 0 ? fail("e${i}") : { n${i + 1}: v.n${i} })`)}
.runSync({ n0: 0 });
export const last: number = outcome.ok ? outcome.value.n100 : 0;`,
};

/** What `tsc` spends on each program, against the built declarations. */
export function compilerCosts(): {
  name: string;
  instantiations: number;
  milliseconds: number;
}[] {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    types: [],
  };
  return Object.entries(programs).map(([name, text]) => {
    writeFiles(BUILT, {
      "program.ts": text,
      "tsconfig.json": JSON.stringify({
        compilerOptions,
        files: ["program.ts"],
      }),
    });
    const outputs = [1, 2, 3, 4, 5].map(() =>
      run(BUILT, "tsc", "--extendedDiagnostics", "--singleThreaded")
    );
    const read = (label: string): number =>
      median(
        outputs.map((output) => Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(output)?.[1])),
      );
    return {
      name,
      instantiations: read("Instantiations"),
      milliseconds: read("Check time") * 1000,
    };
  });
}
