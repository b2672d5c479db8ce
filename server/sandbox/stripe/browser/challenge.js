function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function fact(term, value) {
  return make("div", {}, make("dt", {}, term), make("dd", {}, value));
}

function build({ last4, amount }) {
  const title = amount ? "Confirm this payment" : "Confirm this card";
  const dialog = make(
    "dialog",
    { className: "sandbox-challenge" },
    make("div", {}, make("strong", {}, "Sandbox Bank"), make("span", {}, "3-D Secure")),
    make(
      "form",
      { method: "dialog" },
      make("h2", {}, title),
      make("p", {}, "A real bank would ask for a code now. Here, you choose how it ends."),
      make("dl", {}, fact("Card", `Ending in ${last4}`), amount ? fact("Amount", amount) : ""),
      make("button", { value: "pass" }, "Complete authentication"),
      make("button", { value: "fail" }, "Fail authentication"),
    ),
  );
  dialog.setAttribute("aria-label", "3-D Secure authentication");
  return dialog;
}

/** Resolves to whether the customer passed. A native modal lies above any dialog of the page. */
export function showChallenge(challenge) {
  const dialog = build(challenge);
  // Escape must not also close a dialog underneath.
  const keepEscape = (event) => event.key === "Escape" && event.stopPropagation();
  window.addEventListener("keydown", keepEscape, true);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      window.removeEventListener("keydown", keepEscape, true);
      dialog.remove();
      resolve(dialog.returnValue === "pass");
    });
  });
}
