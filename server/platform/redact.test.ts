import { DrizzleQueryError } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { redact } from "./redact";

const logged = (fields: object) => JSON.parse(redact(JSON.stringify(fields)));

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["postgres://app:p%40ss@db:5432/billing", "postgres://app:[redacted]@db:5432/billing"],
  ["smtps://me@vendor.example:p@ss@mail:465", "smtps://me@vendor.example:[redacted]@mail:465"],
  ["Invalid key sk_live_abc123.", "Invalid key sk_live_[redacted]."],
  ["signed with whsec_a+b/c=", "signed with whsec_[redacted]"],
  ["pi_1_secret_xyz", "pi_1_secret_[redacted]"],
  ["Authorization: Bearer abc.def", "Authorization: Bearer [redacted]"],
  ["/reset-password?token=abc_123&next=/", "/reset-password?token=[redacted]&next=/"],
  ["http://localhost:3000/accounts/acct_1", "http://localhost:3000/accounts/acct_1"],
])("%s is logged as %s", (msg, expected) => {
  expect(logged({ msg })).toEqual({ msg: expected });
});

test("fields that are named as secrets are hidden at any depth", () => {
  expect(logged({ user: { id: "usr_1", password: 'a "b" \\' }, clientSecret: "c" })).toEqual({
    user: { id: "usr_1", password: "[redacted]" },
    clientSecret: "[redacted]",
  });
});

test("the value of a secret setting is hidden wherever it appears", () => {
  vi.stubEnv("PAYPAL_CLIENT_SECRET", 'quite "odd" value');
  expect(logged({ msg: 'sent quite "odd" value twice' }).msg).toBe("sent [redacted] twice");
});

test("a failed query keeps its text and stack, and loses its values", () => {
  const { stack } = new DrizzleQueryError("update users set password_hash = $1", ['scrypt$"x"\ny']);
  expect(logged({ stack }).stack).toMatch(/password_hash = \$1\nparams: \[redacted\]\n {4}at /);
});
