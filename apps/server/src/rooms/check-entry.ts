import { type Change, changeSchema } from "@wardroom/schema/plan/change";
import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { encode, writeAny } from "lib0/encoding";
import { SocketRefusal } from "./frames.ts";

interface PlanBounds {
  unitCount: number;
  districts: number;
}

/** Refuses an entry that is not well formed, does not fit the plan, or is not the sender's to write. */
export function checkEntry(entry: Change, sender: string, { unitCount, districts }: PlanBounds): void {
  // A decoded "__proto__" key would lend the entry fields that it loses again when written.
  if (!entry || Object.getPrototypeOf(entry) !== Object.prototype) throw new SocketRefusal("malformed");
  // The schema would go on through a long list to report every fault in it.
  const { units = [], cancels = [] } = entry as { units?: unknown; cancels?: unknown };
  const isUnit = (unit: number) => Number.isInteger(unit) && unit >= 0 && unit < unitCount;
  const isId = (id: unknown) => typeof id === "string" && id.length > 0;
  if (!Array.isArray(units) || !units.every(isUnit)) throw new SocketRefusal("malformed");
  if (!Array.isArray(cancels) || !cancels.every(isId)) throw new SocketRefusal("malformed");

  const { data: change } = changeSchema.safeParse(entry);
  if (!change) throw new SocketRefusal("malformed");
  if (change.by !== sender || change.cause) throw new SocketRefusal("forbidden");
  if (change.kind !== "undo" && (change.district ?? 0) > districts) throw new SocketRefusal("malformed");

  const extra = Object.entries(entry).filter(([field]) => field === "name" || !Object.hasOwn(change, field));
  if (extra.length > 0 && encode((encoder) => writeAny(encoder, extra)).length > SOCKET_LIMITS.extraBytes) {
    throw new SocketRefusal("tooLarge");
  }
}
