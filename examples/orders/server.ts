// Serves the API on loopback, at PORT or 8000. It uses `node:http` so that it runs on any runtime.
// A program for one runtime can hand `api` straight to `Deno.serve` or `Bun.serve`.
import { err, toResponse } from "@trackside/std";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import process from "node:process";
import { text } from "node:stream/consumers";
import { api } from "./api.ts";

async function answer(incoming: IncomingMessage, signal: AbortSignal): Promise<Response> {
  try {
    const { method = "GET", url } = incoming;
    const body = method === "GET" || method === "HEAD" ? null : await text(incoming);
    return await api(new Request(`http://localhost${url}`, { method, body, signal }));
  } catch (error) {
    if (!signal.aborted) console.error(error);
    return toResponse(err(error));
  }
}

const server = createServer(async (incoming, outgoing) => {
  const callerLeft = new AbortController();
  outgoing.once("close", () => callerLeft.abort());
  const response = await answer(incoming, callerLeft.signal);
  response.headers.forEach((value, name) => outgoing.setHeader(name, value));
  outgoing.writeHead(response.status).end(await response.text());
});

server.listen(Number(process.env["PORT"] ?? 8000), "127.0.0.1", () => {
  // Only a server on a pipe has a string for an address.
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
