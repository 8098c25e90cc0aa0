import { z } from "zod";
import { messageSchema } from "./messages/message-schema.ts";
import { lonLatSchema } from "./text.ts";

/** Something that reading a file mended, assumed or left out. A warning may change results; a note does not. */
export const findingSchema = z
  .object({
    severity: z.enum(["note", "warning"]),
    message: messageSchema,
    /** Positions of the units to look at; the first few hundred where there are more. */
    units: z.array(z.int()),
    /** Spots to look at that are not units, such as blocks outside the region. */
    points: z.array(lonLatSchema).optional(),
  })
  .meta({ id: "Finding" });

export type Finding = z.infer<typeof findingSchema>;
