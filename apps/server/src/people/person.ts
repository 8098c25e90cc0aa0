import type { SiteRole } from "@wardroom/schema/roles";
import { people } from "./tables.ts";

/** Whoever made a request. */
export interface Person {
  id: string;
  name: string;
  /** Null for a guest. */
  email: string | null;
  role: SiteRole;
  blocked: boolean;
}

export const personColumns = {
  id: people.id,
  name: people.name,
  email: people.email,
  role: people.role,
  blocked: people.blocked,
};
