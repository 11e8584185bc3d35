import { readArguments } from "./_command.ts";
import { root } from "./_repo.ts";
import { writeFiles } from "./_run.ts";
import { API_RECORD, listApi } from "./check/api.ts";

readArguments("record the API", { usage: "npm run api" });
writeFiles(root, { [API_RECORD]: await listApi() });
