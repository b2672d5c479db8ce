import { eq, sql } from "drizzle-orm";
import { accounts } from "../../../db/schema/accounts";
import { users } from "../../../db/schema/users";
import type { Caller } from "../../accounts/caller";
import { readAccount } from "../../billing/with-account";
import { demoAddress } from "../../domain/demo-address";
import { notFound } from "../../domain/refusal";
import type { Business } from "../../domain/types";
import { createAccount } from "../../operations/accounts/create-account";
import { assignSeat } from "../../operations/seats/assign-seat";
import { addUser } from "../../operations/users/add-user";
import { db } from "../../platform/database";
import { newId } from "../../platform/ids";
import { moveClock } from "../clock";
import { setMethodBehavior } from "../controls";
import { createCard } from "../stripe/cards";
import { stripeStore } from "../stripe/records";
import { TEST_TOKENS } from "../stripe/test-cards";
import type { DemoKey } from "./logins";

/** Must be safe to repeat with the same caller. */
export type Step = (caller: Caller) => Promise<unknown>;

type Operation<Input> = (accountId: string, input: Input, caller: Caller) => Promise<unknown>;

const ADMIN_NAME = "Demo Admin";

async function userIdOf(name: string): Promise<string> {
  const [user] = await db()
    .select({ id: users.id })
    .from(users)
    .where(eq(users.email, demoAddress(name)));
  if (!user) throw notFound("demo user");
  return user.id;
}

/** Whoever signed up with the address before loses it. */
export function allowSignIn(demo: DemoKey, passwordHash: string): Step {
  const access = { passwordHash, emailVerifiedAt: new Date(), staff: demo === "staff" };
  const name = access.staff ? "Demo Staff" : demo === "member" ? "Demo Member" : ADMIN_NAME;
  return () =>
    db()
      .insert(users)
      .values({ id: newId("usr"), email: demoAddress(demo), name, ...access })
      .onConflictDoUpdate({
        target: users.email,
        set: { ...access, sessionVersion: sql`${users.sessionVersion} + 1` },
      });
}

/** Makes the steps of one demo account's history. Its administrator is the one who acts. */
export class DemoAccount {
  private readonly externalId: string;

  constructor(private readonly demo: DemoKey) {
    this.externalId = `demo-${demo}`;
  }

  open(name: string, at: Date, address: Omit<Business, "name">): Step {
    const input = {
      name,
      externalId: this.externalId,
      admin: { name: ADMIN_NAME, email: demoAddress(this.demo) },
      business: { ...address, name },
      testClock: at.toISOString(),
    };
    return (caller) => createAccount(input, caller);
  }

  step(work: (accountId: string, caller: Caller) => Promise<unknown>): Step {
    return async (caller) => {
      const [account] = await db()
        .select({ id: accounts.id })
        .from(accounts)
        .where(eq(accounts.externalId, this.externalId));
      if (!account) throw notFound("demo account");
      const actor = { kind: "user", id: await userIdOf(this.demo), name: ADMIN_NAME } as const;
      return work(account.id, { ...caller, actor });
    };
  }

  run<Input>(operation: Operation<Input>, input: NoInfer<Input>): Step {
    return this.step((accountId, caller) => operation(accountId, input, caller));
  }

  /** Like `run`, with a test card as if typed in: a bare token has no holder, and lasts until 2199. */
  runWithCard<Input>(
    brand: "visa" | "mastercard",
    operation: Operation<Input>,
    input: (card: { provider: "stripe"; token: string }) => NoInfer<Input>,
  ): Step {
    return this.step(async (accountId, caller) => {
      const { account, now } = await readAccount(accountId);
      const { id } = await createCard(stripeStore, {
        ...TEST_TOKENS.get(`pm_card_${brand}`)!,
        expMonth: now.getUTCMonth() + 1,
        expYear: now.getUTCFullYear() + 3,
        owner: ADMIN_NAME,
        country: account.business?.country ?? null,
        postalCode: account.business?.postalCode ?? null,
      });
      return operation(accountId, input({ provider: "stripe", token: id }), caller);
    });
  }

  moveTo(instant: Date): Step {
    return this.step((accountId) => moveClock(accountId, instant));
  }

  /** `user` is the part of their address before the @. */
  addMember(user: string, name: string): Step {
    return this.run(addUser, { name, email: demoAddress(user), role: "member" });
  }

  assignSeat(user: string, product: string): Step {
    return this.step(async (accountId, caller) =>
      assignSeat(accountId, { userId: await userIdOf(user), product }, caller),
    );
  }

  declinePrimary(times?: number): Step {
    return this.step(async (accountId) => {
      const primary = (await readAccount(accountId)).methods.find(({ isPrimary }) => isPrimary);
      if (primary) await setMethodBehavior(primary.id, { behavior: "decline", times });
    });
  }
}
