import { desc, eq } from "drizzle-orm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { accounts, memberships } from "../../db/schema/accounts";
import { emails } from "../../db/schema/outbox";
import { oneTimeTokens } from "../../db/schema/users";
import {
  joinAsMember,
  newEmail,
  openAccountFor,
  tokenOf,
  updateUser,
} from "../../test/support/people";
import {
  createInvitationLink,
  createPasswordLink,
  createSignInLink,
} from "../accounts/one-time-links";
import { db } from "../platform/database";
import { acceptInvitation, findInvitation } from "./accept-invitation";
import { findViewer, listAccounts, type Session } from "./access";
import { requestPasswordReset, resetPassword } from "./reset-password";
import { signInWithLink, signInWithPassword } from "./sign-in";
import { signUp } from "./sign-up";
import { countAttempt } from "./throttle";

const CLIENT = "192.0.2.1";
const PASSWORD = "first password";
const NEW_PASSWORD = "second password";
const INCORRECT = "The email or password is incorrect.";
const MINUTE_MS = 60_000;

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const signIn = (email: string, password = PASSWORD) =>
  signInWithPassword({ email, password }, CLIENT);

async function founder(email = newEmail()) {
  return {
    email,
    ...(await signUp({ name: "Test Admin", company: "Own", email, password: PASSWORD }, CLIENT)),
  };
}

async function accountsOpenTo(session: Session | null) {
  return (await listAccounts((await findViewer(session!))!)).map(({ name }) => name);
}

function later(minutes: number) {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * MINUTE_MS });
}

async function emailsTo(to: string) {
  return db().select().from(emails).where(eq(emails.to, to)).orderBy(desc(emails.seq));
}

describe("signing up", () => {
  test("with an unproven address opens only the account that it made", async () => {
    const { email, userId } = await founder();
    await openAccountFor(email, "Someone else's");
    await updateUser(userId, { staff: true });
    const session = await signIn(email);
    expect(await accountsOpenTo(session)).toEqual(["Own"]);
    expect(await findViewer(session)).toMatchObject({ staff: false });
  });

  test("cannot take over a user who has no password yet", async () => {
    const { email } = await openAccountFor();
    const before = await db().$count(accounts);
    await expect(founder(email)).rejects.toMatchObject({ code: "already_exists" });
    await expect(signIn(email)).rejects.toThrow(INCORRECT);
    expect(await db().$count(accounts)).toBe(before);
  });

  test("is refused when it is turned off", async () => {
    vi.stubEnv("PERSEAT_SIGN_UP", "off");
    await expect(founder()).rejects.toMatchObject({ code: "forbidden" });
  });
});

test("a known and an unknown address are refused and throttled alike", async () => {
  for (const email of [(await founder()).email, newEmail()]) {
    for (let tried = 0; tried < 9; tried++) await countAttempt("signInByEmail", email);
    await expect(signIn(email, "a wrong guess")).rejects.toThrow(INCORRECT);
    await expect(signIn(email)).rejects.toMatchObject({ code: "too_many_attempts" });
  }
});

describe("a sign-in link", () => {
  test("works once, also when opened twice at once, and is not stored", async () => {
    const token = tokenOf(await createSignInLink(db(), await openAccountFor()));
    expect(JSON.stringify(await db().select().from(oneTimeTokens))).not.toContain(token);
    const sessions = await Promise.all([signInWithLink(token), signInWithLink(token)]);
    expect(sessions.filter(Boolean)).toHaveLength(1);
  });

  test("lasts five minutes", async () => {
    const member = await openAccountFor();
    const [first, second] = [
      await createSignInLink(db(), member),
      await createSignInLink(db(), member),
    ];
    later(4);
    expect(await signInWithLink(tokenOf(first))).not.toBeNull();
    later(5);
    expect(await signInWithLink(tokenOf(second))).toBeNull();
  });

  test("opens its own account only, and never the staff console", async () => {
    const member = await openAccountFor(newEmail(), "Linked");
    await openAccountFor(member.email, "Other");
    await updateUser(member.userId, { staff: true, emailVerifiedAt: new Date() });
    const session = await signInWithLink(tokenOf(await createSignInLink(db(), member)));
    expect(await accountsOpenTo(session)).toEqual(["Linked"]);
    expect(await findViewer(session!)).toMatchObject({ staff: false });
  });

  test("sets no password", async () => {
    const input = {
      token: tokenOf(await createSignInLink(db(), await openAccountFor())),
      password: PASSWORD,
    };
    await expect(resetPassword(input)).rejects.toMatchObject({ code: "not_found" });
    await expect(acceptInvitation(input)).rejects.toMatchObject({ code: "not_found" });
  });
});

describe("a password reset", () => {
  test("ends every session and other link, and proves the address", async () => {
    const { email, userId } = await founder();
    await openAccountFor(email, "Second");
    const before = await signIn(email);
    const spare = tokenOf(await createPasswordLink(db(), userId));
    await requestPasswordReset(email, CLIENT);
    const [{ message }] = await emailsTo(email);
    const token = tokenOf(message.url);

    await resetPassword({ token, password: NEW_PASSWORD });

    expect(await findViewer(before)).toBeNull();
    await expect(signIn(email)).rejects.toThrow(INCORRECT);
    expect(await accountsOpenTo(await signIn(email, NEW_PASSWORD))).toEqual(["Own", "Second"]);
    for (const used of [token, spare]) {
      await expect(resetPassword({ token: used, password: PASSWORD })).rejects.toMatchObject({
        code: "not_found",
      });
    }
  });

  test("answers an unknown address as it does any, and sends nothing", async () => {
    const email = newEmail();
    await expect(requestPasswordReset(email, CLIENT)).resolves.toBeUndefined();
    expect(await emailsTo(email)).toEqual([]);
  });

  test("is filed under no account in live mode", async () => {
    const { email } = await openAccountFor();
    vi.stubEnv("PERSEAT_MODE", "live");
    await requestPasswordReset(email, CLIENT);
    expect(await emailsTo(email)).toMatchObject([{ accountId: null }]);
  });
});

describe("an invitation", () => {
  async function invite(userId: string) {
    const { accountId } = await openAccountFor(newEmail(), "Inviting");
    await joinAsMember(accountId, userId);
    return { accountId, token: tokenOf(await createInvitationLink(db(), { userId, accountId })) };
  }

  test("shuts out whoever signed up with the address before its owner came", async () => {
    const { email, userId } = await founder();
    const impostor = await signIn(email);
    const { token } = await invite(userId);

    await acceptInvitation({ token, password: NEW_PASSWORD });

    expect(await findViewer(impostor)).toBeNull();
    await expect(signIn(email)).rejects.toThrow(INCORRECT);
    expect(await accountsOpenTo(await signIn(email, NEW_PASSWORD))).toContain("Inviting");
    expect(await findInvitation(token)).toBeNull();
  });

  test("never replaces the password of a proven address", async () => {
    const { email, userId } = await founder();
    await updateUser(userId, { emailVerifiedAt: new Date() });
    const { token } = await invite(userId);
    await expect(acceptInvitation({ token, password: NEW_PASSWORD })).rejects.toMatchObject({
      code: "conflict",
    });
    expect(await accountsOpenTo(await signIn(email))).toEqual(["Inviting", "Own"]);
  });

  test("lasts seven days, or until its user is removed", async () => {
    const { token, accountId } = await invite((await openAccountFor()).userId);
    later(7 * 24 * 60);
    expect(await findInvitation(token)).toBeNull();
    later(7 * 24 * 60 - 1);
    expect(await findInvitation(token)).toMatchObject({ needsPassword: true });
    await db().delete(memberships).where(eq(memberships.accountId, accountId));
    expect(await findInvitation(token)).toBeNull();
  });
});
