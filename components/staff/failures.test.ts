import { expect, test } from "vitest";
import { plainError } from "./failures";

test.each([
  ["PayPal: read ECONNRESET", "PayPal: the connection broke before an answer came."],
  ["connect ECONNREFUSED 127.0.0.1:25", "The connection was refused (127.0.0.1:25)."],
  [
    "It was not sent. getaddrinfo ENOTFOUND mail.example",
    "It was not sent. The host’s name is unknown (mail.example).",
  ],
  ["connect EMFILE", "connect EMFILE"],
  ["552 Mailbox full", "552 Mailbox full"],
])("the error %j reads as %j", (error, words) => {
  expect(plainError(error)).toBe(words);
});
