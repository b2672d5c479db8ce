"use client";

import type { CardCvcElement } from "@stripe/react-stripe-js";
import type { StripeElementStyle } from "@stripe/stripe-js";
import { type ComponentProps, type ReactNode, useCallback, useId, useState } from "react";
import { cn } from "@/components/ui/cn";
import { controlStyles } from "@/components/ui/control-styles";
import { Field } from "@/components/ui/field";

type ElementProps = Pick<ComponentProps<typeof CardCvcElement>, "id" | "className"> & {
  options: { style: StripeElementStyle };
  onFocus: () => void;
  onBlur: () => void;
};

type CardElementFieldProps = Pick<
  ComponentProps<typeof Field>,
  "label" | "error" | "aside" | "className"
> & { children: (props: ElementProps) => ReactNode };

/** Stripe's inputs live in iframes, which inherit nothing, so they are told how the page looks. */
function styleLike(box: HTMLElement): StripeElementStyle {
  const { color, fontSize } = getComputedStyle(box);
  const placeholder = { color: "#7b8396" };
  return {
    base: { color, fontSize, fontFamily: "system-ui, sans-serif", "::placeholder": placeholder },
    invalid: { color },
  };
}

/** One of Stripe's card elements, dressed as an ordinary field. */
export function CardElementField({ children, ...field }: CardElementFieldProps): ReactNode {
  const id = useId();
  const [isFocused, setFocused] = useState(false);
  const [style, setStyle] = useState<StripeElementStyle>({});
  const measure = useCallback((box: HTMLElement | null) => {
    if (box) setStyle(styleLike(box));
  }, []);

  return (
    <Field id={id} {...field}>
      <div
        ref={measure}
        className={cn(
          controlStyles,
          "[&_input]:placeholder:text-muted-foreground flex h-10 items-center sm:h-9 [&_input]:h-9",
          isFocused && "outline-ring outline-2 -outline-offset-1",
          field.error && "border-destructive outline-destructive",
        )}
      >
        {children({
          id,
          className: "w-full",
          options: { style },
          onFocus: () => setFocused(true),
          onBlur: () => setFocused(false),
        })}
      </div>
    </Field>
  );
}
