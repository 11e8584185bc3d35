import { assertEquals } from "@std/assert";
import { describe, it } from "node:test";
import { inTempFolder } from "../support/runtime.ts";
import {
  assertFoundTable,
  COMMAND,
  exec,
  tableProject,
  typeScripts,
  writeProject,
} from "./_project.ts";

describe("the table of cases", () => {
  it("compiles, so that no case is silent for being an error", () =>
    inTempFolder(async (folder) => {
      const project = writeProject(folder, "7", tableProject);
      assertEquals(await exec(project, ["tsc"]), {
        code: 0,
        stdout: "",
        stderr: "",
      });
    }));

  for (const version of Object.keys(typeScripts)) {
    it(`is what the command reports on TypeScript ${version}`, () =>
      inTempFolder(async (folder) => {
        assertFoundTable(
          await exec(writeProject(folder, version, tableProject), COMMAND),
        );
      }));
  }
});
