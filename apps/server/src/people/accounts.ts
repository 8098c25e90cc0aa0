import { and, eq, isNull } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { rootCause } from "../db/errors.ts";
import { Refusal } from "../http/refusal.ts";
import { authOf } from "./better-auth.ts";
import { type Person, personColumns } from "./person.ts";
import { endSessionsOf } from "./sessions.ts";
import { spend } from "./spend.ts";
import { credentials, people, sessions, spending } from "./tables.ts";

const UNIQUE_VIOLATION = "23505";

export async function findAccount(db: Db, email: string): Promise<Person | undefined> {
  const [account] = await db.select(personColumns).from(people).where(eq(people.email, email.toLowerCase()));
  return account;
}

/** A guest's own row becomes the account, so all that they made stays theirs. */
export async function createAccount(
  db: Db,
  guest: Person | null,
  { name, email, password }: { name: string; email: string; password: string },
): Promise<Person> {
  const hash = await (await (await authOf(db)).$context).password.hash(password);
  try {
    return await db.transaction(async (tx) => {
      const [account] = await tx
        .insert(people)
        .values({ id: guest?.id ?? nanoid(12), name, email })
        .onConflictDoUpdate({ target: people.id, set: { name, email }, setWhere: isNull(people.email) })
        .returning(personColumns);
      if (!account) throw new Refusal(409, "account.already");
      const { id } = account;
      await tx
        .insert(credentials)
        .values({ id: nanoid(), userId: id, accountId: id, providerId: "credential", password: hash });
      return account;
    });
  } catch (error) {
    const taken = rootCause(error).code === UNIQUE_VIOLATION;
    throw taken ? new Refusal(409, "account.emailTaken", { email }) : error;
  }
}

/** The account with this email and password. Guesses are limited for each account, from wherever they come. */
export async function checkPassword(db: Db, email: string, password: string): Promise<Person> {
  const account = await findAccount(db, email);
  if (account) await spend(db, account, "passwords");
  const auth = await authOf(db);
  const answer = await auth.api.signInEmail({ body: { email, password }, asResponse: true });
  if (answer.status >= 500) throw new Error(`better-auth answered ${answer.status} to a sign-in.`);
  if (!answer.ok || !account) throw new Refusal(401, "account.wrongPassword");
  // better-auth stores its token in the clear, so that session is dropped and the caller starts a hashed one.
  const { token } = (await answer.json()) as { token: string };
  await db.delete(sessions).where(eq(sessions.token, token));
  await forgetGuesses(db, account.id);
  return account;
}

/** Also signs the account out everywhere. */
export async function setPassword(db: Db, personId: string, password: string): Promise<void> {
  const context = await (await authOf(db)).$context;
  await context.internalAdapter.updatePassword(personId, await context.password.hash(password));
  await endSessionsOf(db, personId);
  await forgetGuesses(db, personId);
}

async function forgetGuesses(db: Db, personId: string): Promise<void> {
  await db.delete(spending).where(and(eq(spending.personId, personId), eq(spending.allowance, "passwords")));
}
