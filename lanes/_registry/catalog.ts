import { type Definition, isPrimary } from "../_define/definition.ts";
import { looseKey, nameKeys } from "../_define/names.ts";
import type { Catalog } from "../_define/wiring.ts";
import { quote } from "../_shared/show.ts";
import { type LaneError, LaneNotFoundError } from "../errors.ts";

/** One spelling that a lane answers to. */
interface Entry {
  readonly lane: Definition;
  readonly written: string;
  readonly alias: boolean;
}

function entriesOf(lane: Definition): Entry[] {
  const aliases = (lane.options.aliases ?? []).map((written) => ({ lane, written, alias: true }));
  return lane.name === undefined
    ? aliases
    : [{ lane, written: lane.name, alias: false }, ...aliases];
}

function clashes(a: Entry, b: Entry): boolean {
  if (a.lane === b.lane) return false;
  return !(isPrimary(a.lane) && isPrimary(b.lane) && (a.alias || b.alias));
}

/** What a registry knows: its lanes by name, their runs and their errors. */
export class LaneCatalog implements Catalog {
  /** In order of registration. */
  readonly lanes = new Set<Definition>();
  readonly errors: LaneError[] = [];
  /** The lanes that `load` has named, so that loading a module twice changes nothing. */
  readonly named = new WeakMap<Definition, Definition>();
  readonly #index = new Map<string, Entry[]>();
  readonly #runs = new WeakMap<Definition, number>();
  /** For lanes that run inside others without being registered. */
  readonly #runsByKey = new Map<string, number>();

  constructor() {
    // Vue and its like leave a frozen object unwrapped. A proxy would not reach the private fields.
    Object.freeze(this);
  }

  get names(): string[] {
    return [...this.lanes].flatMap(({ name }) => name ?? []);
  }

  /** The lanes that a start can choose, in running order. */
  get primaries(): Definition[] {
    const priority = ({ options }: Definition): number => options.priority ?? 0;
    return [...this.lanes].filter(isPrimary).sort((a, b) => priority(a) - priority(b) || 0);
  }

  /** Adds all of the lanes or, if a name clashes, none. */
  add(lanes: readonly Definition[]): void {
    const changed = new Map<string, Entry[]>();
    for (const entry of lanes.filter((lane) => !this.lanes.has(lane)).flatMap(entriesOf)) {
      for (const key of nameKeys(entry.written)) {
        const entries = changed.get(key) ?? [...this.#index.get(key) ?? []];
        const rival = entries.find((other) => clashes(entry, other));
        if (rival) {
          throw new Error(
            `Cannot register lane ${quote(entry.lane.name ?? entry.written)}: ` +
              `${quote(entry.written)} clashes with the ${rival.alias ? "alias" : "name"} ` +
              `${quote(rival.written)} of another lane`,
          );
        }
        entries.push(entry);
        changed.set(key, entries);
      }
    }
    for (const [key, entries] of changed) this.#index.set(key, entries);
    for (const lane of lanes) this.lanes.add(lane);
  }

  find(name: string): Definition | undefined {
    const entries = this.#lookUp(name);
    return (entries.find(({ alias }) => !alias) ?? entries[0])?.lane;
  }

  /** The lanes that a start runs, in order. Throws if none of them counts as a match. */
  match(name: string): Definition[] {
    const named = new Set(this.#lookUp(name).map(({ lane }) => lane));
    const accepted = this.primaries.filter((lane) => {
      const { condition } = lane.options;
      return condition ? condition(name) : named.has(lane);
    });
    const matches = accepted.filter(({ options }) => !options.passive);
    if (matches.some((lane) => !this.isSpent(lane))) return accepted;
    let why = "no primary lane matches";
    if (matches.length > 0) {
      why = "every lane that matches has reached its maxRunCount";
    } else if ([...named].some((lane) => !isPrimary(lane))) {
      why = "that lane is not primary";
    }
    throw new LaneNotFoundError(`Cannot start ${quote(name)}: ${why}`, name, this.names);
  }

  isSpent(lane: Definition): boolean {
    return (this.#runs.get(lane) ?? 0) >= (lane.options.maxRunCount ?? Infinity);
  }

  count(lane: Definition): void {
    this.#runs.set(lane, (this.#runs.get(lane) ?? 0) + 1);
    if (lane.name === undefined || this.lanes.has(lane)) return;
    const key = looseKey(lane.name);
    this.#runsByKey.set(key, (this.#runsByKey.get(key) ?? 0) + 1);
  }

  runCount(name: string): number {
    const lane = this.find(name);
    return (lane ? this.#runs.get(lane) : this.#runsByKey.get(looseKey(name))) ?? 0;
  }

  #lookUp(name: string): Entry[] {
    const entries = nameKeys(name).flatMap((key) => this.#index.get(key) ?? []);
    return entries.length > 0 ? entries : this.#index.get(looseKey(name)) ?? [];
  }
}
