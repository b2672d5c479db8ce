import { expect, test } from "vitest";
import {
  NEW_YORK,
  newAccount,
  STAFF,
  subscribedAccount,
  VENDOR,
} from "../../../test/support/accounts";
import { certificateDownload } from "../../views/certificate-download";
import { readTaxStatus } from "../../views/certificates";
import { deleteAccount } from "../accounts/delete-account";
import { reviewCertificate } from "./review-certificate";
import { submitCertificate } from "./submit-certificate";

const file = { filename: "exemption.pdf", content: Buffer.from("%PDF-1.7\n\xff\0", "latin1") };

const submit = async (account, caller = VENDOR, given = file) =>
  (await submitCertificate(account.id, given, caller)).certificateId;
const approve = (certificateId, terms = {}) =>
  reviewCertificate({ certificateId, decision: "approve", kind: "exempt", ...terms }, STAFF);
const reject = (certificateId) =>
  reviewCertificate({ certificateId, decision: "reject", reason: "It is unsigned." }, STAFF);
const statusOf = async (account) => readTaxStatus(await account.read());

test("invoices carry no tax from the approval through the last day, and say why", async () => {
  const account = await subscribedAccount({ business: NEW_YORK });
  const id = await submit(account);
  await account.moveTo("2026-10-02T10:00:00Z");
  await approve(id, { kind: "reverse_charge", lastDay: "2026-11-02" });
  expect((await statusOf(account)).exemption).toMatchObject({ ended: false });
  await account.moveTo("2026-12-02T10:00:00Z");

  const taxed = { tax: 144, total: 3744, taxExemption: null };
  const untaxed = { tax: 0, total: 3600, taxExemption: "reverse_charge" };
  expect(await account.invoices()).toMatchObject([taxed, taxed, untaxed, taxed]);
  expect((await statusOf(account)).exemption).toEqual({
    kind: "reverse_charge",
    lastDay: new Date("2026-11-02T23:59:59.999Z"),
    ended: true,
  });
});

test("a rejection is emailed to the sender with its reason, and an earlier approval holds", async () => {
  const account = await newAccount();
  const sender = await account.addUser("admin");
  await approve(await submit(account));
  await reject(
    await submit(account, { actor: { kind: "user", id: sender.userId, name: "Test User" } }),
  );

  expect(await account.emails("certificate_approved")).toMatchObject([{ to: account.adminEmail }]);
  expect(await account.emails("certificate_rejected")).toMatchObject([
    { to: sender.email, message: { reason: "It is unsigned." } },
  ]);
  expect(await statusOf(account)).toMatchObject({
    exemption: { kind: "exempt", lastDay: null },
    latest: { status: "rejected", rejectionReason: "It is unsigned." },
  });
});

test("a new certificate replaces a pending one, which can no longer be approved or read", async () => {
  const account = await newAccount();
  const first = await submit(account);
  const second = await submit(account);

  await expect(approve(first)).rejects.toThrow("This certificate has already been replaced.");
  await expect(certificateDownload(first)).rejects.toMatchObject({ code: "not_found" });
  expect(await statusOf(account)).toMatchObject({ exemption: null, latest: { id: second } });
});

test("of two reviews at once, one counts", async () => {
  const account = await newAccount();
  const id = await submit(account);
  const reviews = await Promise.allSettled([approve(id), reject(id)]);

  expect(reviews.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const kinds = (await account.emails()).map(({ message }) => message.kind);
  expect(kinds.filter((kind) => kind.startsWith("certificate"))).toHaveLength(1);
});

test("the last day may be today but not yesterday", async () => {
  const id = await submit(await newAccount({ at: "2026-09-02T00:00:00Z" }));
  await expect(approve(id, { lastDay: "2026-09-01" })).rejects.toThrow("already passed");
  await expect(approve(id, { lastDay: "2026-09-02" })).resolves.toBeUndefined();
});

test("a deleted account's certificate can be cleared from the queue, without an email", async () => {
  const account = await newAccount();
  const id = await submit(account);
  await deleteAccount(account.id, {}, VENDOR);
  await reject(id);

  expect((await statusOf(account)).latest.status).toBe("rejected");
  expect(await account.emails("certificate_rejected")).toEqual([]);
});

test("the file comes back unchanged, as a download, and only for its own account", async () => {
  const [account, other] = [await newAccount(), await newAccount()];
  const id = await submit(account, VENDOR, { ...file, filename: "Größe (1).html" });
  const response = await certificateDownload(id, account.id);

  expect(Buffer.from(await response.arrayBuffer())).toEqual(file.content);
  expect(Object.fromEntries(response.headers)).toEqual({
    "content-type": "application/pdf",
    "content-disposition": `attachment; filename="Gr__e _1_.html.pdf"; filename*=UTF-8''Gr%C3%B6%C3%9Fe%20%281%29.html.pdf`,
    "x-content-type-options": "nosniff",
  });
  await expect(certificateDownload(id, other.id)).rejects.toMatchObject({ code: "not_found" });
});
