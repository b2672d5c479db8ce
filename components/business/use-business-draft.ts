import { useEffect } from "react";
import type { Business } from "@/server/domain/types";
import type { BusinessForm, BusinessValues } from "./use-business-form";

/** `over` is what was saved when it was typed. A draft is void once that has changed. */
type Draft = { over: string; typed: BusinessValues };

// A browser may refuse its storage, and the form then does without.

function readDraft(key: string): Draft | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function writeDraft(key: string, draft: Draft): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(draft));
  } catch {}
}

/** Keeps what is typed for as long as the tab is open: through a reload, Back or a new sign-in. */
export function useBusinessDraft(
  { setValue, subscribe }: BusinessForm,
  accountId: string,
  saved: Business | null,
): void {
  const key = `perseat.business.${accountId}`;
  const over = JSON.stringify(saved);
  useEffect(() => {
    const draft = readDraft(key);
    if (draft?.over === over) setValue("business", draft.typed);
    return subscribe({
      formState: { values: true },
      callback: ({ values }) => writeDraft(key, { over, typed: values.business }),
    });
  }, [key, over, setValue, subscribe]);
}
