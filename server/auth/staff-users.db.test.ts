import { eq } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { users } from "../../db/schema/users";
import { openAccountFor, tokenOf, updateUser } from "../../test/support/people";
import { createInvitationLink, findToken } from "../accounts/one-time-links";
import { db } from "../platform/database";
import { acceptInvitation } from "./accept-invitation";
import { addStaffUser, removeStaffUser } from "./staff-users";

const userAt = async (email: string) =>
  (await db().select().from(users).where(eq(users.email, email)))[0]!;

afterEach(() => vi.unstubAllEnvs());

test("a new staff user gets a link for choosing a password", async () => {
  const link = new URL(await addStaffUser("ops@vendor.example", "Ops"));
  const user = await userAt("ops@vendor.example");
  expect(user).toMatchObject({ name: "Ops", staff: true, passwordHash: null });
  expect(await findToken(db(), "password_reset", link.searchParams.get("token")!)).toMatchObject({
    userId: user.id,
  });
});

test("a password set by someone who never proved the address does not open the console", async () => {
  await db()
    .insert(users)
    .values({ id: "usr_1", email: "cfo@vendor.example", name: "CFO", passwordHash: "x" });
  await addStaffUser("cfo@vendor.example");
  expect(await userAt("cfo@vendor.example")).toMatchObject({
    name: "CFO",
    staff: true,
    passwordHash: null,
    sessionVersion: 1,
  });
});

test.each([
  ["sandbox", null],
  ["live", "x"],
])("in %s mode, a proven address's password becomes %s", async (mode, passwordHash) => {
  vi.stubEnv("PERSEAT_MODE", mode);
  const { email, userId } = await openAccountFor();
  await updateUser(userId, { passwordHash: "x", emailVerifiedAt: new Date() });
  await addStaffUser(email);
  expect(await userAt(email)).toMatchObject({ staff: true, passwordHash });
});

test("an invitation read before its user became staff sets no password", async () => {
  const member = await openAccountFor();
  const token = tokenOf(await createInvitationLink(db(), member));
  await addStaffUser(member.email);
  await expect(acceptInvitation({ token, password: "long enough" })).rejects.toMatchObject({
    code: "conflict",
  });
  expect(await userAt(member.email)).toMatchObject({ passwordHash: null });
});

test("removing a staff user keeps the person, and says so if there is none", async () => {
  await addStaffUser("temp@vendor.example");
  await removeStaffUser("temp@vendor.example");
  expect(await userAt("temp@vendor.example")).toMatchObject({ staff: false });
  await expect(removeStaffUser("temp@vendor.example")).rejects.toThrow("not found");
});
