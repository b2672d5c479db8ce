"use client";

import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { signOutAction } from "@/app/(auth)/actions";
import { Form } from "@/components/forms/form";
import { useAction } from "@/components/forms/use-action";
import { menuItemStyles } from "@/components/ui/overlay-styles";

export function SignOutButton(): ReactNode {
  const { run } = useAction(signOutAction, { toastFailure: true });
  return (
    <Form onSubmit={() => run(null)}>
      <button type="submit" className={menuItemStyles}>
        <LogOut aria-hidden />
        Sign out
      </button>
    </Form>
  );
}
