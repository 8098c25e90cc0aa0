import { expect, it, onTestFinished } from "vitest";
import { wardroom } from "../../../../test/support/command.ts";
import { newDatabase } from "../../../../test/support/databases.ts";
import { startTestServer } from "../../../../test/support/server.ts";

it("prints a link with which an account chooses a new password", async () => {
  const database = await newDatabase();
  onTestFinished(() => database.remove());
  const account = { name: "Ana", email: "ana@example.org", password: "the forgotten one" };
  const before = await startTestServer({ database });
  const { id } = await before.nobody.call("POST /api/accounts", { body: account });
  await before.stop();

  const unknown = await wardroom("reset-password", "anna@example.org", "--data", database.data);
  expect([unknown.status, unknown.stderr]).toEqual([2, expect.stringContaining("no account for anna@example.org")]);
  const { stdout } = await wardroom("reset-password", "Ana@example.org", "--data", database.data, "--port", "8123");
  const [address, code] = stdout.trim().split("#");
  expect(address).toBe("http://localhost:8123/reset");

  const after = await startTestServer({ database });
  onTestFinished(() => after.stop());
  const password = "the remembered one";
  await after.nobody.call("POST /api/password-resets", { body: { code, password } });
  expect(await after.nobody.call("POST /api/sessions", { body: { ...account, password } })).toMatchObject({ id });
});
