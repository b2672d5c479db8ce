"use client";

import {
  CardCvcElement,
  CardExpiryElement,
  CardNumberElement,
  useElements,
  useStripe,
} from "@stripe/react-stripe-js";
import type { StripeElementChangeEvent } from "@stripe/stripe-js";
import { type ReactNode, type Ref, useImperativeHandle, useRef, useState } from "react";
import { PlaceOptions } from "@/components/business/place-options";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import { Field, FieldError } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import type { Place } from "@/server/domain/places";
import { DECLINE_MESSAGES } from "@/server/domain/wording";
import { BrandMark, CARD_BRANDS } from "./brand-mark";
import { CardElementField } from "./card-element-field";

type Cardholder = { name: string; country: string; postalCode: string };
type Errors = Partial<Record<string, string>>;

export type CardFormHandle = {
  /** Hands the card to Stripe, and answers with its token. Null once it has shown what is wrong. */
  createToken(): Promise<string | null>;
};

export type CardFieldsProps = {
  countries: Place[];
  /** Followed until the customer changes that field. */
  defaults?: Partial<Cardholder>;
  /** For a page that already asks for an address: the defaults stand in for the card's own. */
  offersSameAddress?: boolean;
  ref: Ref<CardFormHandle>;
};

const MISSING = {
  cardNumber: "Enter the whole card number.",
  cardExpiry: "Enter the expiry date.",
  cardCvc: "Enter the CVC.",
};
const ELEMENT_TYPES = ["cardNumber", "cardExpiry", "cardCvc"] as const;

export function CardFields({
  countries,
  defaults,
  offersSameAddress,
  ref,
}: CardFieldsProps): ReactNode {
  const stripe = useStripe();
  const elements = useElements();
  const nameInput = useRef<HTMLInputElement>(null);
  const problems = useRef<Errors>({ ...MISSING });
  const [errors, setErrors] = useState<Errors>({});
  const [brand, setBrand] = useState("unknown");
  const [typed, setTyped] = useState<Partial<Cardholder>>({});
  const name = typed.name ?? defaults?.name ?? "";
  const [hasOwnAddress, setOwnAddress] = useState(false);
  const asksAddress = !offersSameAddress || hasOwnAddress;
  const { country = "", postalCode = "" } = { ...defaults, ...(asksAddress && typed) };

  function onChange(event: StripeElementChangeEvent & { brand?: string }): void {
    const type = event.elementType as keyof typeof MISSING;
    const isRefused =
      event.brand && event.brand !== "unknown" && !CARD_BRANDS.includes(event.brand);
    const error = isRefused ? DECLINE_MESSAGES.unsupported_card : event.error?.message;
    problems.current[type] = error ?? (event.complete ? undefined : MISSING[type]);
    setErrors((shown) => ({ ...shown, [type]: error, form: undefined }));
    if (event.brand) setBrand(event.brand);
  }

  function edit(field: keyof Cardholder, value: string): void {
    setTyped((before) => ({ ...before, [field]: value }));
    setErrors((shown) => ({ ...shown, [field]: undefined, form: undefined }));
  }

  function checkFields(): boolean {
    const nameError = name.trim() ? undefined : "Enter the name on the card.";
    setErrors({ ...problems.current, name: nameError });
    const faulty = ELEMENT_TYPES.find((type) => problems.current[type]);
    if (faulty) elements?.getElement(faulty as "cardNumber")?.focus();
    else if (nameError) nameInput.current?.focus();
    return !faulty && !nameError;
  }

  async function createToken(): Promise<string | null> {
    const card = elements?.getElement("cardNumber");
    if (!checkFields() || !stripe || !card) return null;
    const address = { country: country || undefined, postal_code: postalCode.trim() || undefined };
    const { paymentMethod, error } = await stripe.createPaymentMethod({
      type: "card",
      card,
      billing_details: { name: name.trim(), address },
    });
    if (error) setErrors({ form: error.message ?? "The card could not be read." });
    return paymentMethod?.id ?? null;
  }

  useImperativeHandle(ref, () => ({ createToken }));

  return (
    <div className="grid grid-cols-2 gap-4">
      <CardElementField
        label="Card number"
        error={errors.cardNumber}
        aside={<AcceptedBrands typed={brand} />}
        className="col-span-2"
      >
        {(props) => <CardNumberElement {...props} onChange={onChange} />}
      </CardElementField>
      <CardElementField label="Expiry date" error={errors.cardExpiry}>
        {(props) => <CardExpiryElement {...props} onChange={onChange} />}
      </CardElementField>
      <CardElementField label="CVC" error={errors.cardCvc}>
        {(props) => <CardCvcElement {...props} onChange={onChange} />}
      </CardElementField>
      <Field label="Cardholder's name" error={errors.name} className="col-span-2">
        <Input
          ref={nameInput}
          autoComplete="cc-name"
          maxLength={100}
          value={name}
          onChange={(event) => edit("name", event.target.value)}
        />
      </Field>
      {offersSameAddress && (
        <div className="col-span-2">
          <Checkbox
            label="Same billing details for the card"
            checked={!asksAddress}
            onChange={(event) => setOwnAddress(!event.target.checked)}
          />
        </div>
      )}
      {asksAddress && (
        <>
          <Field label="Country">
            <NativeSelect
              autoComplete="billing country"
              value={country}
              onChange={(event) => edit("country", event.target.value)}
            >
              <PlaceOptions places={countries} />
            </NativeSelect>
          </Field>
          <Field label="ZIP/postal code">
            <Input
              autoComplete="billing postal-code"
              maxLength={20}
              value={postalCode}
              onChange={(event) => edit("postalCode", event.target.value)}
            />
          </Field>
        </>
      )}
      <div className="col-span-2 empty:hidden">
        <FieldError>{errors.form}</FieldError>
      </div>
    </div>
  );
}

function AcceptedBrands({ typed }: { typed: string }): ReactNode {
  return (
    <div className="flex gap-1">
      {CARD_BRANDS.map((brand) => (
        <BrandMark
          key={brand}
          brand={brand}
          named
          className={cn(
            "h-5 w-7.5 transition-opacity",
            typed !== "unknown" && typed !== brand && "opacity-25",
          )}
        />
      ))}
    </div>
  );
}
