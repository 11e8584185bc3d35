// A sign-up that survives a crash. Run it with --crash, which kills the process in the second
// phase. Run it again, for the same address or another, and it first finishes that sign-up. For an
// address that is signed up, it runs nothing.
//
//   npx tsx examples/durable_files.ts <folder> <email> [--crash]
import { railway } from "@trackside/std/railway";
import { fileStore } from "@trackside/std/railway/file-store";
import { writeSync } from "node:fs";
import process from "node:process";

const args = process.argv.slice(2);
const [folder, email, ...extra] = args.filter((arg) => arg !== "--crash");
if (!folder || !email || extra.length > 0) {
  console.error("Usage: durable_files.ts <folder> <email> [--crash]");
  process.exit(2);
}

// Unbuffered, so that a kill loses no line.
const say = (line: string) => void writeSync(1, `${line}\n`);

const signUp = railway<string>("sign-up")
  .phase("create-account", (email) => {
    say(`Created an account for ${email}`);
    return { email, since: new Date() };
  })
  .phase("start-trial", (account, { runId, phase }) => {
    // A phase runs at least once. With this key, a billing service can tell a repeat.
    say(`Starting a trial, with the idempotency key ${runId}/${phase}`);
    if (args.includes("--crash")) process.kill(process.pid, "SIGKILL");
    return { ...account, trialDays: 14 };
  })
  .phase("welcome", ({ email }) => say(`Mailed ${email}`));

const store = fileStore(folder);
const id = `sign-up/${email}`;

// Whatever a crash left unfinished goes on first. This address's outcome is told below.
for (const [other, outcome] of await signUp.resumeAll({ store })) {
  if (!outcome.ok && other !== id) console.error(outcome.report());
}

const outcome = await signUp.run(email, { store, id });

if (outcome.ok) {
  const { since, trialDays } = outcome.value;
  say(`${email} has ${trialDays} days from ${since.toISOString()}`);
} else {
  console.error(outcome.report());
  process.exitCode = 1;
}
