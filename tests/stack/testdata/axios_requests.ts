import axios from "axios";
import { Buffer } from "node:buffer";

/** Posts with every kind of credential, which all hold "s3cr3t". A worker lane runs this too. */
export function post(url: string): Promise<unknown> {
  const headers = {
    Authorization: "Bearer s3cr3t",
    Cookie: "id=s3cr3t",
    "X-API-Key": "s3cr3t",
  };
  const auth = url.endsWith("/basic")
    ? { auth: { username: "ada", password: "s3cr3t" } }
    : {};
  const body = url.endsWith("/upload")
    ? Buffer.alloc(1 << 20)
    : { password: "s3cr3t" };
  const redact = url.endsWith("/upload") ? [] : ["data"];
  return axios.post(url, body, { headers, ...auth, redact, proxy: false });
}
