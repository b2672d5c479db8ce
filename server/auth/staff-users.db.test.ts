import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { users } from "../../db/schema/users";
import { findToken } from "../accounts/one-time-links";
import { db } from "../platform/database";
import { addStaffUser, removeStaffUser } from "./staff-users";

const userAt = async (email: string) =>
  (await db().select().from(users).where(eq(users.email, email)))[0]!;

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

test("removing a staff user keeps the person, and says so if there is none", async () => {
  await addStaffUser("temp@vendor.example");
  await removeStaffUser("temp@vendor.example");
  expect(await userAt("temp@vendor.example")).toMatchObject({ staff: false });
  await expect(removeStaffUser("temp@vendor.example")).rejects.toThrow("not found");
});
