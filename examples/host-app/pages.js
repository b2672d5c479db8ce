const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function layout(title, content) {
  return `<!doctype html>
<html lang="en">
  <meta name="viewport" content="width=device-width" />
  <title>${escape(title)}</title>
  <style>
    body { font: 16px/1.5 system-ui; max-width: 36rem; margin: 3rem auto; padding: 0 1rem; }
    form { display: flex; flex-wrap: wrap; gap: 0.5rem; }
    button { font: inherit; padding: 0.4rem 0.8rem; }
  </style>
  <main><h1>${escape(title)}</h1>${content}</main>
</html>`;
}

export function homePage(user, events) {
  return layout(
    `Hello, ${user.name}`,
    `<form method="post">
      <button formaction="/meetings" formmethod="get">Open meetings</button>
      <button formaction="/reminders">Send a reminder</button>
      <button formaction="/billing">Billing</button>
    </form>
    <h2>Webhooks received</h2>
    <ul>${events.map(({ type }) => `<li>${escape(type)}</li>`).join("")}</ul>`,
  );
}

export function messagePage(title, text) {
  return layout(title, `<p>${escape(text)}</p><a href="/">Back</a>`);
}
