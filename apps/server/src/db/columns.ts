import { customType, timestamp } from "drizzle-orm/pg-core";

/** Binary data, as a plain Uint8Array from either driver. */
export const bytes = customType<{ data: Uint8Array; driverData: Uint8Array }>({
  dataType: () => "bytea",
  toDriver: (value) => Buffer.from(value.buffer, value.byteOffset, value.byteLength),
  // Copied, so that it starts on a boundary that any typed array can use.
  fromDriver: (value) => new Uint8Array(value),
});

/** A time, to the millisecond that a Date holds. */
export const moment = () => timestamp({ withTimezone: true, precision: 3 });
