import { expect, test } from "vitest";
import { api, createAccount, expectProblem, perseat } from "../../../test/support/api";

const PNG = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");

test("a certificate is submitted once for a key, downloaded and approved", async () => {
  const account = await createAccount();
  const submit = () =>
    perseat.submitCertificate(
      account.id,
      new Blob([PNG]),
      { filename: "scan.png" },
      { idempotencyKey: account.id },
    );
  const { id } = await submit();
  await submit();

  const { data } = await perseat.listCertificates(account.id);
  expect(data).toMatchObject([{ id, status: "pending", contentType: "image/png" }]);
  expect((await api(`GET /tax-certificates/${id}/file`)).body).toEqual(PNG);

  const approved = await perseat.approveCertificate(id, { kind: "exempt", lastDay: "2027-02-28" });
  expect(approved.status).toBe("approved");
  expect((await account.read()).taxExemption).toEqual({
    kind: "exempt",
    until: "2027-03-01T00:00:00.000Z",
  });
  expectProblem(
    await api(`POST /tax-certificates/${id}/reject`, { reason: "No." }),
    409,
    "conflict",
  );
});

test("an endless upload is refused, and nothing is stored", async () => {
  const account = await createAccount();
  const endless = new ReadableStream({
    pull(controller) {
      controller.enqueue(Buffer.alloc(1024 * 1024, PNG));
    },
  });

  expectProblem(
    await api(`POST /accounts/${account.id}/tax-certificates`, endless),
    413,
    "too_large",
  );
  expect((await perseat.listCertificates(account.id)).data).toEqual([]);
});
