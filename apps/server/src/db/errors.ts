type CodedError = Error & { code?: string };

/** The driver's own error, from under Drizzle's wrapper. */
export function rootCause(error: unknown): CodedError {
  if (!(error instanceof Error)) return new Error(String(error));
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner instanceof Error ? rootCause(inner) : error;
}

/** A few words on what the system or the database said, to go in a message. */
export function causeOf(error: unknown): string {
  const { message, code } = rootCause(error);
  return message || code || "no reason given";
}

/** Lost connections, shutdowns, full disks and read-only standbys, by errno or SQLSTATE. */
const OUTAGE_CODE = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|08|53|57P|58|25006)/;
const OUTAGE_TEXT = /Connection terminated|timeout exceeded when trying to connect|not queryable|Query read timeout/;

export function isOutage(error: unknown): boolean {
  const { code, message } = rootCause(error);
  return OUTAGE_CODE.test(String(code)) || OUTAGE_TEXT.test(message);
}

/** PostgreSQL refuses text with a NUL in it. */
export function isUnstorableText(error: unknown): boolean {
  return ["22021", "22P05"].includes(rootCause(error).code ?? "");
}
