import type { Dialect } from "./database.ts";
import type { Tables } from "./schema.ts";

/** The statuses of a run, as the `status` column holds them. */
export const STATUSES = [
  "queued",
  "running",
  "sleeping",
  "waiting",
  "completed",
  "stopped",
  "failed",
  "undone",
  "cancelled",
] as const;

/** The statuses that a run never leaves. */
export const ENDED: readonly string[] = ["completed", "stopped", "undone", "cancelled"];

/** The Postgres type of each `:parameter`. `:now`, the database's clock, is not passed. */
export const PARAMETERS = {
  text: "id longId railway status phase holder record name after",
  "text[]": "ids phases",
  "double precision": "version",
  bigint: "wakeAt dueIn age count",
  integer:
    "leased revision undoing unlessCancelled halted crashes alone keepsAlone seq migrates takesOver",
};

/** One statement that both databases run. */
export interface Statement {
  readonly sql: string;
  /** Whether it gives rows, and does not only change them. */
  readonly gives: boolean;
  /** Whether its operation ends here if it finds no row. */
  readonly gate: boolean;
}

const step = (sql: string, gate = false): Statement => ({
  sql,
  gives: /^SELECT|RETURNING/.test(sql),
  gate,
});
const gate = (sql: string): Statement => step(sql, true);

const SUMMARY = `id, long_id, railway, version, status, phase, created_at, updated_at, wake_at,
  CASE WHEN status IN ('failed', 'undone', 'cancelled') THEN record END AS record`;
const STATE = `id, long_id, railway, status, due_at - :now AS due_in, holder, leased, revision,
  cancelled, halted, crashes, alone, messages`;

/** The fence: only the holder of the run's lease passes. */
const HELD = "id = :id AND holder = :holder AND leased = 1";

// The `|| ''` keeps a planner with stale statistics from preferring another index to the id's.
const OF_RAILWAY = "id = :id AND railway || '' = :railway";
const OPEN = `undoing = 0 AND status || '' NOT IN (${ENDED.map((s) => `'${s}'`).join(", ")})`;

/** Takes the lease. One that is still marked as held was left by a process that died. */
const LEASE = `holder = :holder, leased = 1, revision = 0, due_at = :now + :dueIn,
  status = 'running', wake_at = NULL, halted = 0,
  crashes = CASE WHEN leased = 1 AND status = 'running' THEN crashes + 1 ELSE crashes END`;

/** Every statement that a store runs, by name. */
export function statementsOf(tables: Tables, dialect: Dialect): Record<string, Statement> {
  const { listedId, among, within, lock, lockFree } = dialect;
  const runs = `"${tables.runs}"`;
  const items = `"${tables.items}"`;
  const messages = `"${tables.messages}"`;
  const message = `FROM ${messages} WHERE id = :id AND name = :name`;
  const whole = `${STATE}, record,
    (SELECT count(*) FROM ${items} WHERE ${items}.id = ${runs}.id) AS items`;
  const insert = `INSERT INTO ${runs} (id, long_id, railway, version, status, phase, created_at,
      updated_at, wake_at, due_at, holder, leased, revision, undoing, halted, record)
    VALUES (:id, :longId, :railway, :version, :status, :phase, :now, :now, :wakeAt, :now + :dueIn,
      :holder, :leased, :revision, :undoing, :halted, :record)`;
  const enqueue = `UPDATE ${runs}
    SET status = 'queued', due_at = :now, wake_at = NULL, updated_at = :now, halted = 0
    WHERE id = :id AND leased = 0`;
  // A range and not `status = ...`, so that only the index by status gives this order.
  const page = (columns: string, status: string, condition = "") =>
    `SELECT ${columns} FROM ${runs}
    WHERE railway = :railway AND (status, ${listedId}) > (${status}, :after)
      AND status <= ${status} ${condition}
    ORDER BY status, ${listedId} LIMIT :count`;
  const pages = STATUSES.map((status) =>
    `SELECT * FROM (${page(SUMMARY, `'${status}'`)}) AS ${status}_page`
  );
  const orphans = (table: string) =>
    `DELETE FROM ${table} WHERE id ${among(":ids")}
      AND NOT EXISTS (SELECT 1 FROM ${runs} WHERE ${runs}.id = ${table}.id)`;

  return {
    // Saves come first, because Postgres finds a statement by trying each name in turn.
    save: gate(
      `UPDATE ${runs} SET version = :version, status = :status, phase = :phase, updated_at = :now,
        wake_at = :wakeAt, due_at = :now + :dueIn, leased = :leased, revision = :revision,
        undoing = :undoing, halted = :halted, crashes = :crashes, alone = alone * :keepsAlone,
        record = :record
      WHERE ${HELD} AND revision < :revision AND (cancelled = 0 OR :unlessCancelled = 0)`,
    ),
    insert: gate(`${insert} ON CONFLICT (id) DO NOTHING`),
    read: gate(`SELECT ${whole} FROM ${runs} WHERE id = :id`),
    fence: gate(`SELECT 1 AS held FROM ${runs} WHERE ${HELD} ${lock}`),
    addItems: step(
      `INSERT INTO ${items} (id, seq, record) VALUES (:id, :seq, :record)
      ON CONFLICT (id, seq) DO NOTHING`,
    ),
    readItems: step(`SELECT record FROM ${items} WHERE id = :id ORDER BY seq`),
    dropItems: step(`DELETE FROM ${items} WHERE id = :id`),

    claim: step(
      `UPDATE ${runs} SET ${LEASE}
      WHERE id ${
        within(
          `SELECT id FROM ${runs}
          WHERE railway = :railway AND due_at <= :now AND (leased = 0 OR :takesOver = 1)
            AND (version < :version AND :migrates = 1
              OR version = :version AND (phase IS NULL OR phase ${among(":phases")}))
            AND NOT (id ${among(":ids")})
          ORDER BY due_at LIMIT :count ${lockFree}`,
        )
      }
      RETURNING ${whole}`,
    ),
    nextDue: step(
      `SELECT due_at - :now AS due_in FROM ${runs}
      WHERE railway = :railway AND due_at > :now ORDER BY due_at LIMIT 1`,
    ),
    take: gate(
      `UPDATE ${runs} SET ${LEASE}
      WHERE ${OF_RAILWAY}
        AND (leased = 1 AND due_at <= :now OR leased = 0 AND status || '' = :status)
      RETURNING ${whole}`,
    ),
    renew: gate(`UPDATE ${runs} SET due_at = :now + :dueIn WHERE ${HELD}`),
    judge: gate(`UPDATE ${runs} SET crashes = :crashes, alone = :alone WHERE ${HELD}`),
    pause: gate(
      `UPDATE ${runs} SET status = :status, phase = :phase, wake_at = :wakeAt, updated_at = :now,
        leased = :leased, due_at = :now + :dueIn, revision = :revision, crashes = 0, alone = 0
      WHERE ${HELD} AND revision < :revision
        AND (cancelled = 0 OR undoing = 1 OR :unlessCancelled = 0)`,
    ),
    release: gate(
      `UPDATE ${runs} SET leased = 0, status = :status, due_at = :now + :dueIn, halted = :halted,
        alone = 0
      WHERE ${HELD}`,
    ),
    look: step(`SELECT ${STATE} FROM ${runs} WHERE id ${among(":ids")}`),

    // A sender and a holder both lock the run's row first, so one of them sees what the other did.
    lockOpen: gate(
      `SELECT 1 AS open FROM ${runs} WHERE ${OF_RAILWAY} AND ${OPEN} AND cancelled = 0 ${lock}`,
    ),
    addMessage: gate(
      `INSERT INTO ${messages} (id, name, record) VALUES (:id, :name, :record)
      ON CONFLICT (id, name) DO NOTHING`,
    ),
    countMessage: step(`UPDATE ${runs} SET messages = messages + 1 WHERE id = :id`),
    readMessage: step(`SELECT record ${message}`),
    noMessage: gate(`SELECT 1 AS missing WHERE NOT EXISTS (SELECT 1 ${message})`),
    wake: step(
      `UPDATE ${runs} SET due_at = :now
      WHERE id = :id AND leased = 0 AND status || '' = 'waiting' AND phase || '' = :phase`,
    ),
    cancel: gate(`UPDATE ${runs} SET cancelled = 1 WHERE ${OF_RAILWAY} AND ${OPEN}`),
    halted: gate(
      `SELECT 1 AS halted FROM ${runs}
      WHERE ${OF_RAILWAY} AND leased = 0 AND due_at IS NULL AND status || '' IN ('failed', 'queued')
      ${lock}`,
    ),
    enqueue: step(enqueue),
    enqueueIfCancelled: step(`${enqueue} AND cancelled = 1`),

    get: step(`SELECT ${SUMMARY} FROM ${runs} WHERE id = :id`),
    list: step(page(SUMMARY, ":status")),
    listAll: step(`SELECT * FROM (${pages.join(" UNION ALL ")}) AS pages ORDER BY id LIMIT :count`),
    listOld: step(page("id", ":status", "AND updated_at <= :now - :age")),
    listInterrupted: step(page("id, long_id", ":status", "AND (leased = 1 OR halted = 1)")),
    listIds: step(`SELECT id, long_id FROM ${runs} WHERE id > :after ORDER BY id LIMIT :count`),
    replace: gate(
      `${insert} ON CONFLICT (id) DO UPDATE SET railway = excluded.railway,
        version = excluded.version, status = excluded.status, phase = excluded.phase,
        updated_at = excluded.updated_at, wake_at = NULL, due_at = excluded.due_at, holder = NULL,
        leased = 0, undoing = excluded.undoing, halted = excluded.halted, crashes = 0,
        alone = 0, record = excluded.record
      WHERE ${runs}.leased = 0 OR ${runs}.due_at <= :now`,
    ),
    drop: step(`DELETE FROM ${runs} WHERE id = :id`),
    dropOld: step(
      `DELETE FROM ${runs}
      WHERE id ${among(":ids")} AND status || '' = :status AND updated_at <= :now - :age
      RETURNING id`,
    ),
    dropOrphanItems: step(orphans(items)),
    dropOrphanMessages: step(orphans(messages)),
  };
}
