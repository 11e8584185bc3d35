// Keeps a SQLite file locked until it is killed, or until the test that started it has gone.
import process from "node:process";
import { drivers } from "./drivers.ts";

const [driver, path] = process.argv.slice(2);
const connection = await drivers[driver](path);
connection.exec("PRAGMA busy_timeout = 60000; BEGIN EXCLUSIVE");
console.log("locked");
process.stdin.on("end", () => connection.end()).resume();
