// A stand-in for somebody else's service, which gives a country's currency, and a client for it.
import { err, fromResponse, NotFoundError, type Result } from "@trackside/std";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { z } from "zod";

const currencies = new Map(
  Object.entries({ BR: "BRL", DE: "EUR", FR: "EUR", GB: "GBP", JP: "JPY", NO: "NOK", US: "USD" }),
);

/** Serves `GET /<country>` on loopback. One request in a hundred finds it busy. */
export async function serveCurrencies(): Promise<{ origin: string; close(): void }> {
  let requests = 0;
  const server = createServer(({ url = "" }, response) => {
    const currency = currencies.get(url.slice(1));
    const status = ++requests % 100 === 0 ? 503 : currency ? 200 : 404;
    const type = status === 200 ? "application/json" : "application/problem+json";
    response.writeHead(status, { "content-type": type });
    response.end(JSON.stringify(status === 200 ? currency : { status }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    // Only a server on a pipe has a string for an address.
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

const Currency = z.string();

/**
 * A country's currency. An unknown country is the row's fault, and gives an Err.
 *
 * @throws {ResponseError} If the service fails, which says nothing about the row.
 */
export async function currencyOf(
  country: string,
  { origin, signal }: { origin: string; signal: AbortSignal },
): Promise<Result<string, string>> {
  const response = fetch(`${origin}/${country}`, { signal });
  const answer = await fromResponse(response, { schema: Currency, errors: [NotFoundError] });
  if (answer.ok) return answer;
  if (answer.error.name === "NotFoundError") return err(`No currency is known for ${country}`);
  throw answer.error;
}
