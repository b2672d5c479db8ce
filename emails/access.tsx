import { Text } from "./blocks";
import type { Templates } from "./template";

export const accessTemplates: Templates<"invitation" | "password_reset"> = {
  invitation: ({ invitedBy, url }, { account, seller }) => ({
    subject: `You are invited to ${account} on ${seller}`,
    heading: `Join ${account}`,
    body: (
      <Text>
        {invitedBy} invited you to {account} on {seller}. The link is for you alone, so please do
        not forward it.
      </Text>
    ),
    action: { label: "Accept invitation", href: url },
  }),

  password_reset: ({ url }, { seller }) => ({
    subject: `Reset your ${seller} password`,
    heading: "Reset your password",
    body: (
      <Text>
        Someone asked to reset your password. The link works once, and only for a short time. If it
        was not you, ignore this email and your password stays as it is.
      </Text>
    ),
    action: { label: "Choose a new password", href: url },
  }),
};
