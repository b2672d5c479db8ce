/** The body of a test message of one credit. */
export const smsFrom = (userId, fields = {}) => ({
  userId,
  to: "+12025550143",
  recipient: "Test Guest",
  template: "Reminder",
  text: "See you soon.",
  test: true,
  ...fields,
});

export const textCosting = (credits) => ({ text: "x".repeat(credits * 160) });

export const collected = (reference, fields = {}) => ({
  reference,
  eventType: "Consultation",
  kind: "scheduling" as const,
  amount: 10000,
  currency: "USD",
  ...fields,
});
