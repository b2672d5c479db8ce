import { countOf, DECLINE_MESSAGES } from "../server/domain/wording";
import { Panel, Text } from "./blocks";
import type { Content, Context, Templates } from "./template";

function addCredits({ paths }: Context): Content["action"] {
  return { label: "Add credits", href: paths().credits };
}

export const creditTemplates: Templates<"sms_low" | "sms_empty" | "top_up_failed"> = {
  sms_low: ({ balance }, context) => ({
    subject: `${context.account} is low on SMS credits`,
    heading: `${countOf(balance, "SMS credit")} remaining`,
    body: <Text>Text messages stop when the credits run out. Add more to keep them going.</Text>,
    action: addCredits(context),
  }),

  sms_empty: (_message, context) => ({
    subject: `${context.account} has run out of SMS credits`,
    heading: "No SMS credits remaining",
    urgent: true,
    body: (
      <Text>
        No text messages can be sent until you add credits. They are ready to use at once.
      </Text>
    ),
    action: addCredits(context),
  }),

  top_up_failed: ({ method, reason }, context) => ({
    subject: `Automatic top-up failed for ${context.account}`,
    heading: "Automatic top-up is now off",
    urgent: true,
    body: (
      <>
        <Text>We could not buy SMS credits for you, so we turned automatic top-up off.</Text>
        <Panel>
          {method
            ? `${method}: ${DECLINE_MESSAGES[reason]}`
            : "There is no payment method to charge."}
        </Panel>
        <Text>
          You can add credits yourself, and turn it on again once the payment method works.
        </Text>
      </>
    ),
    action: addCredits(context),
  }),
};
