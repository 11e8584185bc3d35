import { assert, assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import axios from "axios";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, before, describe, it } from "node:test";
import { Result } from "../../result/mod.ts";
import { encoders } from "../support/encoders.ts";

const requests = new URL("./testdata/axios_requests.ts", import.meta.url);

describe("an axios error", () => {
  let origin;
  const server = createServer((request, response) =>
    request.resume().on("end", () => {
      if (request.url === "/cut") request.socket.destroy();
      else {response.writeHead(401, { "set-cookie": "id=s3cr3t" }).end(
          '{"token":"s3cr3t"}',
        );}
    })
  );
  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => server.close().closeAllConnections());

  for (const { name, showsFields, write } of encoders) {
    it(`shows its request but no credential in ${name}`, async () => {
      const urls = ["/login", "/basic", "/cut", "/upload"].map((path) => origin + path);
      for (
        const [index, text] of (await write(requests, "post", urls)).entries()
      ) {
        assertFalse(text.includes("s3cr3t"), text);
        assert(text.length < 10_000, `${text.length} characters`);
        assertStringIncludes(
          text,
          index === 2 ? "socket hang up" : "status code 401",
        );
        if (showsFields) assertStringIncludes(text, urls[index]);
      }
    });
  }

  it("loses its request's body to redact", async () => {
    const failed = await Result.fromPromise(
      axios.post(origin, "s3cr3t", { proxy: false }),
    );
    assertEquals(Result.encode(failed).error.config.data, "s3cr3t");
    const redact = (entry) => axios.isAxiosError(entry) ? entry.message : entry;
    assertEquals(
      Result.encode(failed, { redact }).error,
      "Request failed with status code 401",
    );
  });
});
