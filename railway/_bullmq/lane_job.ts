// A job that a queue lane added wraps its item, and expects its answer wrapped too.
import { decodeFailure, encodeFailure } from "../_checkpoint/failure_json.ts";
import { isError, isRecord } from "../_core/kind.ts";

const MARK = "trackside.lane";

/** The format of the lanes' jobs that this release reads. */
export const LANE_FORMAT = 1;

/** The format of a job's data if a queue lane added it, and otherwise `undefined`. */
export function laneFormatOf(data: unknown): unknown {
  return isRecord(data) && Object.hasOwn(data, MARK) ? data[MARK] : undefined;
}

/** The railway's input: a lane's item, or the data of any other job. */
export function inputIn(data: unknown): unknown {
  return isRecord(data) && laneFormatOf(data) === LANE_FORMAT ? data["item"] : data;
}

/** The return value that gives a queue lane one output. */
export function laneOutput(value: unknown): object {
  return { [MARK]: LANE_FORMAT, outputs: [{ value }] };
}

function pack(value: unknown): object {
  if (!isError(value)) return { value };
  const { name, message, cause } = value;
  const fields = Object.entries(value).map(([key, field]) => [key, pack(field)]);
  return { name, message, fields, cause: cause === undefined ? undefined : pack(cause) };
}

/** The last line of a `failedReason`, from which a queue lane makes the error again. */
export function laneTrailer(error: unknown): string {
  const packed = pack(decodeFailure(encodeFailure(error)));
  const json = JSON.stringify(
    packed,
    (_key, value) => typeof value === "bigint" ? `${value}` : value,
  );
  return `\n${MARK} ${LANE_FORMAT} ${json}`;
}
