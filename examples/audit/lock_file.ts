import { err, ok, Result } from "@trackside/std";

/** A key of the lock file's `packages`, with whatever is stored there. */
export interface Entry {
  path: string;
  fields: unknown;
  /** The package's name, unless the fields give one. */
  impliedName: string;
}

/** An installed package. */
export interface Package {
  path: string;
  name: string;
  version: string | undefined;
  license: string | undefined;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isLink = (fields: unknown): fields is Record<string, unknown> =>
  isRecord(fields) && fields["link"] === true;

/** UTF-8 or UTF-16, with or without a byte-order mark. JSON starts in ASCII, so two bytes tell. */
export function decodeText(bytes: Uint8Array): Result<string, string> {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0xff || second === 0) encoding = "utf-16le";
  if (first === 0xfe || first === 0) encoding = "utf-16be";
  return Result.try(
    () => new TextDecoder(encoding, { fatal: true }).decode(bytes),
    () => `The file is not valid ${encoding.toUpperCase()} text`,
  );
}

/** The packages of a lock file of version 2 or 3, by path. The project and links are not among them. */
export function lockEntries(json: unknown): Result<Entry[], string> {
  const { lockfileVersion: version, packages } = isRecord(json) ? json : {};
  if (version === undefined) return err(`It has no "lockfileVersion"`);
  if (version !== 2 && version !== 3) {
    const hint = version === 1 ? `; "npm install" upgrades it, from npm 7 on` : "";
    return err(
      `Lock file version ${JSON.stringify(version)} is not supported, only 2 and 3${hint}`,
    );
  }
  if (!isRecord(packages)) return err(`It has no "packages" object`);
  const paths = Object.keys(packages).filter((path) => path !== "").sort();
  const linkNames = new Map<unknown, string[]>();
  for (const path of paths) {
    const fields = packages[path];
    if (!isLink(fields)) continue;
    const names = linkNames.get(fields["resolved"]) ?? [];
    names.push(folderName(path));
    linkNames.set(fields["resolved"], names);
  }
  return ok(
    paths.filter((path) => !isLink(packages[path])).map((path) => ({
      path,
      fields: packages[path],
      impliedName: impliedName(path, linkNames.get(path) ?? []),
    })),
  );
}

/** The last folder of a path, with its scope if it has one. */
function folderName(path: string): string {
  const [parent = "", folder = ""] = `/${path}`.split("/").slice(-2);
  return parent.startsWith("@") ? `${parent}/${folder}` : folder;
}

/** npm leaves out a name that is the folder's. A workspace also goes by the links to it. */
function impliedName(path: string, linkNames: string[]): string {
  const name = folderName(path);
  return linkNames.includes(name) ? name : linkNames[0] ?? name;
}

/** The package that an entry describes, or why it cannot be read. */
export function readPackage({ path, fields, impliedName }: Entry): Result<Package, string> {
  const bad = (problem: string) => err(`${path} is a bad entry: ${problem}`);
  if (!isRecord(fields)) return bad("it is not an object");
  const { name = impliedName, version, license } = fields;
  if (typeof name !== "string") return bad("its name is not text");
  if (version !== undefined && typeof version !== "string") return bad("its version is not text");

  // Old packages give `{ type }`, or a list to choose from.
  const choices = [license ?? []].flat().map((each) => isRecord(each) ? each["type"] : each);
  if (choices.some((each) => typeof each !== "string")) return bad("its licence is not text");
  return ok({ path, name, version, license: choices.join(" OR ").trim() || undefined });
}
