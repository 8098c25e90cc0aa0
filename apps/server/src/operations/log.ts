import { type Logger, pino } from "pino";
import { rootCause } from "../db/errors.ts";
import type { Settings } from "./settings.ts";

/** A failed query's own message lists its parameters, tokens among them, so only what lies under it is logged. */
function describeError(error: unknown) {
  const { name, message, code, stack } = rootCause(error);
  return { type: name, message, code, stack };
}

/** JSON lines on standard error. */
export function createLog({ logLevel }: Pick<Settings, "logLevel">): Logger {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError, error: describeError },
      // Without a message of its own, pino would copy the error's.
      hooks: {
        logMethod(parts, write) {
          if (parts.length === 1 && typeof parts[0] === "object") write.call(this, parts[0], "event");
          else write.apply(this, parts);
        },
      },
    },
    process.stderr,
  );
}
