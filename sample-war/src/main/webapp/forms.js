// Dialogs whose forms show the server's field errors in place.

function clearErrors(form) {
  form.querySelectorAll("label .error").forEach((note) => note.remove());
  form.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  form.querySelector("[role=alert]").textContent = "";
}

function showErrors(form, error) {
  const unplaced = error.errors?.length ? [] : [error.message];
  for (const { field, message } of error.errors ?? []) {
    const input = form.elements.namedItem(field);
    if (input) {
      input.setAttribute("aria-invalid", "true");
      input.after(Object.assign(document.createElement("span"), { className: "error", textContent: message }));
    } else {
      unplaced.push(`${field} ${message}`);
    }
  }
  form.querySelector("[role=alert]").textContent = unplaced.join(" ");
  form.querySelector("[aria-invalid]")?.focus();
}

/** Opens a dialog with these values. It closes once `submit`, given the values and the button's, has succeeded. */
export function ask(dialog, values, submit) {
  const form = dialog.querySelector("form");
  form.reset();
  clearErrors(form);
  Object.entries(values).forEach(([name, value]) => (form.elements.namedItem(name).value = value));
  form.onreset = () => dialog.close();
  form.onsubmit = async (event) => {
    event.preventDefault();
    clearErrors(form);
    event.submitter.disabled = true;
    try {
      await submit(Object.fromEntries(new FormData(form)), event.submitter.value);
      form.reset();
    } catch (error) {
      showErrors(form, error);
    } finally {
      event.submitter.disabled = false;
    }
  };
  dialog.showModal();
}
