import { afterEach, expect, test, vi } from "vitest";
import { newAccount, subscribedAccount, VENDOR } from "../../test/support/accounts";
import { requestPasswordReset } from "../auth/reset-password";
import { addDays } from "../domain/calendar";
import { sendEmail } from "../mail/send-email";
import { addUser } from "../operations/users/add-user";
import { listMailbox, readMailboxEmail } from "./account-mailbox";
import { readSandboxPanel, runSandboxCommand } from "./panel";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const NOT_FOUND = { code: "not_found" };

test("an account on real time can be put on a test clock, and then renews when it is moved", async () => {
  const account = await subscribedAccount({ at: null });
  const to = addDays(new Date(), 32).toISOString();
  await expect(runSandboxCommand(account.id, { kind: "move_clock", to })).rejects.toMatchObject({
    code: "conflict",
  });

  await runSandboxCommand(account.id, { kind: "start_clock" });
  await runSandboxCommand(account.id, { kind: "move_clock", to });
  const again = await runSandboxCommand(account.id, { kind: "start_clock" });

  expect(again).toMatchObject({ hasTestClock: true, now: to });
  expect((await account.charges()).map(({ amount }) => amount)).toEqual([3600, 3600]);
});

test("the panel reaches neither the methods nor the mail of another account", async () => {
  const [mine, theirs] = [await newAccount(), await subscribedAccount()];
  const [{ id: methodId }] = (await theirs.read()).methods;
  const [email] = await theirs.emails();

  await expect(
    runSandboxCommand(mine.id, { kind: "set_behavior", methodId, behavior: "decline" }),
  ).rejects.toMatchObject(NOT_FOUND);
  await expect(readMailboxEmail(mine.id, email.id)).rejects.toMatchObject(NOT_FOUND);
  expect((await readSandboxPanel(theirs.id)).methods[0].behavior).toBe("succeed");
});

test("live mode has no panel, no test clock and no mailbox", async () => {
  const account = await subscribedAccount({ at: null });
  const [email] = await account.emails();
  vi.stubEnv("PERSEAT_MODE", "live");

  for (const call of [
    () => readSandboxPanel(account.id),
    () => runSandboxCommand(account.id, { kind: "start_clock" }),
    () => listMailbox(account.id, undefined),
    () => readMailboxEmail(account.id, email.id),
  ])
    await expect(call()).rejects.toMatchObject(NOT_FOUND);
  expect((await account.read()).account.testClock).toBeNull();
});

test("a password reset's link is printed for the operator, and left out of the mailbox", async () => {
  const account = await newAccount();
  const member = await account.addUser();
  await requestPasswordReset(member.email, "test");
  const [email] = await account.emails("password_reset");

  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  await sendEmail(email.id);
  expect(write).toHaveBeenCalledWith(`Password reset for ${member.email}: ${email.message.url}\n`);

  const shown = [await readMailboxEmail(account.id, email.id), await listMailbox(account.id, null)];
  expect(email.message.url).toContain("token=");
  expect(JSON.stringify(shown)).not.toContain("token=");
});

test("an invitation keeps its link in the mailbox, unless its user has another account", async () => {
  const [account, other] = [await newAccount(), await newAccount()];
  for (const email of ["newcomer@customer.example", other.adminEmail])
    await addUser(account.id, { name: "Test User", email, role: "member", invite: true }, VENDOR);
  const [newcomer, known] = await account.emails("invitation");

  expect((await readMailboxEmail(account.id, newcomer.id)).text).toContain(newcomer.message.url);
  expect(JSON.stringify(await readMailboxEmail(account.id, known.id))).not.toContain("token=");
});
