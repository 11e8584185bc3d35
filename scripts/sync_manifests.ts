import { readArguments } from "./_command.ts";
import { syncManifests } from "./_manifests.ts";

readArguments("update the manifests", { usage: "npm run manifests" });
syncManifests();
