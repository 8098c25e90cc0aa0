import { people } from "./tables.ts";

export type { Person } from "@wardroom/schema/routes/people";

export const personColumns = {
  id: people.id,
  name: people.name,
  email: people.email,
  role: people.role,
  blocked: people.blocked,
};
