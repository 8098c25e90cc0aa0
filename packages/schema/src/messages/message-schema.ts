import { z } from "zod";
import type { Message } from "./message.ts";

export const messageSchema = z
  .object({ key: z.string(), values: z.record(z.string(), z.unknown()).optional() })
  .meta({ id: "Message", description: "A catalogue key and the values that fill it." }) as z.ZodType<Message, Message>;
