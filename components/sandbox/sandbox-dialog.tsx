import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { FormFailure } from "@/components/forms/form-failure";
import { ButtonLink } from "@/components/ui/button-link";
import { Dialog, DialogContent, DialogFooter } from "@/components/ui/dialog";
import { accountPaths } from "@/server/domain/paths";
import type { SandboxPanel } from "@/server/sandbox/panel";
import { ClockControls } from "./clock-controls";
import { MethodControls } from "./method-controls";
import { TestCards } from "./test-cards";
import { useSandbox } from "./use-sandbox";

type SandboxDialogProps = { initial: SandboxPanel; onClose: () => void };

export default function SandboxDialog({ initial, onClose }: SandboxDialogProps): ReactNode {
  const sandbox = useSandbox(initial);
  const { accountId, methods } = sandbox.panel;

  return (
    <Dialog open onOpenChange={onClose}>
      <DialogContent
        title="Sandbox panel"
        description="Move time, make payments fail and read the emails, for this account only."
        className="sm:max-w-2xl"
      >
        <ButtonLink
          variant="outline"
          className="sm:self-start"
          href={accountPaths(accountId).mailbox}
          onClick={onClose}
        >
          <Mail aria-hidden />
          Open the mailbox
        </ButtonLink>
        <Section title="Test clock">
          <ClockControls sandbox={sandbox} />
          <FormFailure failure={sandbox.failureOf("start_clock", "move_clock")} />
        </Section>
        <Section title="At the bank and at PayPal">
          {methods.length === 0 && (
            <p className="text-muted-foreground">
              Make a purchase first. Then you can have its payment method fail here.
            </p>
          )}
          {methods.map((method) => (
            <MethodControls key={method.id} method={method} sandbox={sandbox} />
          ))}
          <FormFailure failure={sandbox.failureOf("set_behavior", "set_expiry", "cancel_method")} />
        </Section>
        <TestCards isOpen={methods.length === 0} />
        <DialogFooter cancelLabel="Close" />
      </DialogContent>
    </Dialog>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-3">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}
