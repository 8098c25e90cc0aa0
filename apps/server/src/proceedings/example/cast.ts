import type { Db } from "../../db/database.ts";
import type { Person } from "../../people/person.ts";
import { people } from "../../people/tables.ts";

const fictional = (part: string, role: Person["role"] = "citizen"): Person => ({
  id: `fictional-${part.replaceAll(" ", "-")}`,
  name: `Fictional ${part}`,
  email: null,
  role,
  blocked: false,
});

export const CLERK = fictional("clerk", "staff");
export const RESIDENTS = ["A", "B", "C"].map((letter) => fictional(`resident ${letter}`));
export const COUNCIL = [1, 2, 3, 4, 5, 6, 7].map((seat) => fictional(`member ${seat}`));

/** They are stored with no role and no way to sign in, so none of them is ever on a real roll. */
export async function enrolCast(db: Db): Promise<void> {
  const cast = [CLERK, ...RESIDENTS, ...COUNCIL].map(({ id, name }) => ({ id, name }));
  await db.insert(people).values(cast).onConflictDoNothing();
}
