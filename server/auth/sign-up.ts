import { users } from "../../db/schema/users";
import { openAccount } from "../accounts/open-account";
import { Refusal } from "../domain/refusal";
import { db } from "../platform/database";
import { newId } from "../platform/ids";
import { settings } from "../platform/settings";
import type { SignUpInput } from "./credentials.schema";
import { hashPassword } from "./passwords";
import { countAttempt } from "./throttle";

const ADDRESS_TAKEN = "This email is already in use. Sign in, or reset your password.";

export async function signUp(
  { name, company, email, password }: SignUpInput,
  client: string,
): Promise<{ accountId: string; userId: string }> {
  if (!settings().publicSignUp) throw new Refusal("forbidden", "Sign-up is turned off here.");
  await countAttempt("signUpByClient", client);
  const passwordHash = await hashPassword(password);

  return db().transaction(async (tx) => {
    const [user] = await tx
      .insert(users)
      .values({ id: newId("usr"), email, name, passwordHash })
      .onConflictDoNothing()
      .returning();
    // Also for a user without a password, whom a host app or an invitation has added.
    if (!user)
      throw new Refusal("already_exists", ADDRESS_TAKEN, { fields: { email: ADDRESS_TAKEN } });
    return openAccount(
      tx,
      { name: company, admin: { name, email }, founder: true },
      { kind: "user", id: user.id, name },
    );
  });
}
