import { type Message, message } from "@wardroom/schema/messages/message";
import type { Meeting } from "@wardroom/schema/routes/meeting";

/** One line on who may paint, for the whole room or for one person in it. */
export function meetingState({ brush, holders, tables }: Meeting, myId?: string): Message {
  if (brush === "everyone") return message(tables.length > 0 ? "meeting.atTables" : "meeting.open");
  if (holders.length === 0) return message("meeting.paused");
  if (holders.some(({ id }) => id === myId)) return message("meeting.youHold");
  return message("meeting.othersHold", { names: holders.map(({ name }) => name), count: holders.length });
}
