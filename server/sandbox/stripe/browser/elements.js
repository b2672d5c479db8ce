import { readCvc, readExpiry, readNumber } from "./card-input.js";

const FIELDS = {
  cardNumber: { label: "Card number", placeholder: "1234 1234 1234 1234", read: readNumber },
  cardExpiry: { label: "Expiry date", placeholder: "MM / YY", read: readExpiry },
  cardCvc: { label: "CVC", placeholder: "123", read: readCvc },
};

/** Keeps the caret before the same digits, wherever the spaces have moved. */
function reformat(input, text) {
  const digitsAfter = input.value.slice(input.selectionStart).replace(/\D/g, "").length;
  input.value = text;
  const caret = Math.max(0, text.search(new RegExp(`(\\D*\\d){${digitsAfter}}$`)));
  input.setSelectionRange(caret, caret);
}

/** One of Stripe's split card elements, as a plain input where Stripe has an iframe. */
class CardElement {
  #input = document.createElement("input");
  #listeners = [];
  #mounted = new AbortController();

  constructor(type, group, options) {
    this.type = type;
    this.group = group;
    const { label, placeholder } = FIELDS[type];
    // Autofill stays off, to keep real cards out of the sandbox.
    Object.assign(this.#input, { placeholder, inputMode: "numeric", autocomplete: "off" });
    this.#input.setAttribute("aria-label", label);
    this.#input.style.cssText = "width: 100%; outline: 0; font-variant-numeric: tabular-nums";
    this.#input.addEventListener("input", () => {
      reformat(this.#input, this.read().text);
      this.report(false);
    });
    this.#input.addEventListener("focus", () => this.#emit("focus"));
    this.#input.addEventListener("blur", () => this.#emit("blur"));
    this.update(options);
  }

  read() {
    return FIELDS[this.type].read(this.#input.value);
  }

  /** Until `isFinal`, a field that is merely unfinished has no error. */
  report(isFinal) {
    const { text, brand, error } = this.read();
    const shown = isFinal || error?.code.startsWith("invalid") ? error : undefined;
    this.#input.setAttribute("aria-invalid", String(Boolean(shown)));
    this.#emit("change", { empty: !text, complete: !error, brand, error: shown });
  }

  mount(host) {
    host.replaceChildren(this.#input);
    const { signal } = this.#mounted;
    const label = document.querySelector(`label[for="${CSS.escape(host.id)}"]`);
    label?.addEventListener("click", () => this.focus(), { signal });
    setTimeout(() => this.#emit("ready"));
  }

  update({ disabled } = {}) {
    if (disabled !== undefined) this.#input.disabled = disabled;
  }

  focus() {
    this.#input.focus();
  }

  on(name, listener) {
    this.#listeners.push({ name, listener });
    return this;
  }

  off(name, listener) {
    this.#listeners = this.#listeners.filter((on) => on.name !== name || on.listener !== listener);
    return this;
  }

  destroy() {
    this.#mounted.abort();
    this.#input.remove();
    this.group.delete(this.type);
  }

  #emit(name, detail) {
    for (const on of this.#listeners)
      if (on.name === name) on.listener({ elementType: this.type, ...detail });
  }
}

export function createElements() {
  const group = new Map();
  return {
    create(type, options) {
      if (!FIELDS[type]) throw new Error(`The sandbox has no ${type} element.`);
      group.set(type, new CardElement(type, group, options));
      return group.get(type);
    },
    getElement: (type) => group.get(type.__elementType ?? type) ?? null,
    update() {},
  };
}

/** The card in a number element's group, with all but ten digits of the number left behind. */
export function readCard(numberElement) {
  const elements = Object.keys(FIELDS).map((type) => numberElement.group.get(type));
  for (const element of elements) element.report(true);
  const [number, expiry, cvc] = elements.map((element) => element.read());
  const error = number.error ?? expiry.error ?? cvc.error;
  if (error) return { error };
  const { brand, digits } = number;
  const shortened = { iin: digits.slice(0, 6), last4: digits.slice(-4) };
  return { card: { brand, ...shortened, expMonth: expiry.month, expYear: expiry.year } };
}
