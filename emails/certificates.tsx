import { formatInstant } from "../server/domain/calendar";
import { EXEMPTION_NOTES } from "../server/domain/wording";
import { Panel, Text } from "./blocks";
import type { Templates } from "./template";

export const certificateTemplates: Templates<"certificate_approved" | "certificate_rejected"> = {
  certificate_approved: ({ exemption, until }, { account, paths }) => ({
    subject: `Tax certificate approved for ${account}`,
    heading: "Your tax certificate was approved",
    body: (
      <>
        <Text>
          Invoices issued from now {until ? `until ${formatInstant(until)}` : "on"} carry no tax,
          and say why:
        </Text>
        <Panel>{EXEMPTION_NOTES[exemption]}</Panel>
      </>
    ),
    action: { label: "View business details", href: paths().transactions },
  }),

  certificate_rejected: ({ reason }, { account, paths }) => ({
    subject: `Tax certificate rejected for ${account}`,
    heading: "We could not accept your tax certificate",
    body: (
      <>
        <Text>The reviewer gave this reason:</Text>
        <Panel>
          <span style={{ whiteSpace: "pre-line" }}>{reason}</span>
        </Panel>
        <Text>You can submit another certificate at any time.</Text>
      </>
    ),
    action: { label: "Submit another certificate", href: paths().transactions },
  }),
};
