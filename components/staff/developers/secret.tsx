"use client";

import { Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { ScriptButton } from "@/components/forms/script-button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { toast } from "@/components/ui/toast";

type SecretProps = { label: string; value: string; hint?: string; hidden?: boolean };

export function Secret({ label, value, hint, hidden = false }: SecretProps): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [shown, setShown] = useState(!hidden);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      toast.success("Copied.");
    } catch {
      // There is no clipboard on plain HTTP.
      setShown(true);
      box.current?.select();
      toast.info("It is selected. Copy it with your keyboard.");
    }
  }

  return (
    <Field label={label} hint={hint}>
      <div className="flex gap-2">
        <Input
          ref={box}
          readOnly
          type={shown ? "text" : "password"}
          autoComplete="off"
          value={value}
          className="min-w-0 font-mono"
        />
        {hidden && (
          <ScriptButton variant="outline" onClick={() => setShown(!shown)}>
            {shown ? "Hide" : "Reveal"}
          </ScriptButton>
        )}
        <ScriptButton variant="outline" onClick={copy}>
          <Copy aria-hidden />
          Copy
        </ScriptButton>
      </div>
    </Field>
  );
}
