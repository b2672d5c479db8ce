"use client";

import { BellOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { saveNotificationsAction } from "@/app/accounts/[accountId]/billing/(sections)/notifications/actions";
import { Form } from "@/components/forms/form";
import { FormFailure } from "@/components/forms/form-failure";
import { useAction } from "@/components/forms/use-action";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field } from "@/components/ui/field";
import { Switch } from "@/components/ui/switch";
import { Textarea } from "@/components/ui/textarea";
import { LIMITS } from "@/server/domain/limits";
import type { Recipient } from "@/server/views/recipients";
import type { Failure } from "@/server/web/action-result";
import { RecipientTable } from "./recipient-table";
import { useRecipients } from "./use-recipients";
import { UserPicker } from "./user-picker";

type NotificationSettingsProps = {
  accountId: string;
  recipients: Recipient[];
  emailsFeeInvoiceToAdmins: boolean;
  billingContacts: string[];
  /** What each kind of notification is. */
  children: ReactNode;
};

/** Names the address at fault, where one is. */
function contactsProblem({ fields }: Failure, contacts: string[] = []): string | undefined {
  const faulty = contacts.findIndex((_, index) => `billingContacts.${index}` in fields);
  return faulty < 0
    ? fields.billingContacts
    : `“${contacts[faulty]}”: ${fields[`billingContacts.${faulty}`]}`;
}

export function NotificationSettings({
  accountId,
  children,
  ...saved
}: NotificationSettingsProps): ReactNode {
  const recipients = useRecipients(saved.recipients);
  // Undefined until edited, and then left out of the save.
  const [emailsFeeInvoiceToAdmins, setEmailsFeeInvoiceToAdmins] = useState<boolean>();
  const [contactsText, setContactsText] = useState<string>();
  const [contactsError, setContactsError] = useState<string>();
  const billingContacts = contactsText?.split(/[\s,;]+/).filter(Boolean);

  const { run, pending, failure, clearFailure } = useAction(saveNotificationsAction, {
    success: "Notifications saved.",
    onSuccess() {
      recipients.forgetEdits();
      setEmailsFeeInvoiceToAdmins(undefined);
      setContactsText(undefined);
    },
    onFailure(failed) {
      const problem = contactsProblem(failed, billingContacts);
      setContactsError(problem);
      if (problem) clearFailure();
    },
  });

  return (
    <Form
      className="gap-5"
      onSubmit={() => run({ users: recipients.changed, emailsFeeInvoiceToAdmins, billingContacts })}
    >
      <Card>
        <CardHeader
          title="Billing emails"
          description="Any user can receive them, with or without a seat. At least one must hear of failed payments."
        />
        <CardContent>
          <UserPicker
            accountId={accountId}
            selected={recipients.listed}
            onToggle={recipients.toggle}
          />
        </CardContent>
        {recipients.listed.length > 0 ? (
          <RecipientTable recipients={recipients} />
        ) : (
          <EmptyState
            icon={BellOff}
            title="No one is on the list"
            description="Choose users above. Whoever makes the first purchase starts with all four emails."
            className="border-t py-8"
          />
        )}
        {children}
      </Card>
      <Card>
        <CardHeader
          title="Transaction fee invoice"
          description="A monthly summary of the fees on payments that you collected from your own customers."
        />
        <CardContent className="space-y-4">
          <Switch
            label="Email it to all administrators"
            checked={emailsFeeInvoiceToAdmins ?? saved.emailsFeeInvoiceToAdmins}
            onChange={({ target }) => setEmailsFeeInvoiceToAdmins(target.checked)}
          />
          <Field
            label="Additional billing contacts"
            hint={`Up to ${LIMITS.billingContacts} email addresses, one a line. Each gets a copy, and need not be a user.`}
            error={contactsError}
            className="sm:max-w-lg"
          >
            <Textarea
              rows={3}
              inputMode="email"
              autoCapitalize="none"
              spellCheck={false}
              value={contactsText ?? saved.billingContacts.join("\n")}
              onChange={({ target }) => {
                setContactsText(target.value);
                setContactsError(undefined);
              }}
            />
          </Field>
        </CardContent>
      </Card>
      <FormFailure failure={failure} />
      <Button type="submit" pending={pending} className="sm:justify-self-start">
        Save
      </Button>
    </Form>
  );
}
