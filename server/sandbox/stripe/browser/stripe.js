// Stands in for Stripe.js in the sandbox, as far as the card form and React wrapper use it.
import { showChallenge } from "./challenge.js";
import { createElements, readCard } from "./elements.js";

const CONNECTION_ERROR = {
  type: "api_connection_error",
  message: "The connection failed. Check your network and try again.",
};

function unsupported() {
  throw new Error("The sandbox does not simulate this part of Stripe.js.");
}

function Stripe(publishableKey) {
  const call = (name, body) =>
    fetch(new URL(name, import.meta.url), {
      method: "POST",
      headers: { authorization: `Bearer ${publishableKey}`, "content-type": "application/json" },
      body: JSON.stringify(body),
    })
      .then((response) => response.json())
      .catch(() => ({ error: CONNECTION_ERROR }));

  return {
    elements: createElements,

    async createPaymentMethod({ card: element, billing_details: billing = {} }) {
      const { card, error } = readCard(element);
      if (error) return { error };
      return call("cards", {
        ...card,
        owner: billing.name ?? null,
        country: billing.address?.country ?? null,
        postalCode: billing.address?.postal_code ?? null,
      });
    },

    async handleNextAction({ clientSecret }) {
      const result = await call("challenge", { clientSecret });
      if (!result.challenge) return result;
      return call("answer", { clientSecret, passed: await showChallenge(result.challenge) });
    },

    // The React wrapper recognizes Stripe by these two.
    createToken: unsupported,
    confirmCardPayment: unsupported,
  };
}

const href = new URL("stripe.css", import.meta.url);
document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
window.Stripe = Stripe;
