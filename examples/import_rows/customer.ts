import { Result } from "@trackside/std";
import { z } from "zod";

const Customer = z.object({
  id: z.int(),
  name: z.string().trim().min(1),
  country: z.string().regex(/^[A-Z]{2}$/, "Expected two capital letters"),
});

/** What a line must hold. Its other fields are ignored. */
export type Customer = z.infer<typeof Customer>;

// V8 adds "(line 1 column 7)", which is not the file's line.
const notJson = (error: unknown) =>
  `It is not JSON (${String(error).replace(/ \(line \d+ column \d+\)$/, "")})`;

/** The customer on a line, or what is wrong with the line. */
export function readCustomer(text: string): Result<Customer, string> {
  return Result.try(() => JSON.parse(text), notJson)
    .andThen((json) => Result.parse(Customer, json).mapErr(({ message }) => message));
}
