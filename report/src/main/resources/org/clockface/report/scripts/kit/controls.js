// The browser's own form controls, which work from the keyboard.
import { fill, h } from "report/kit/dom.js";

/** A labelled list. `onChange` gets the position of the chosen option. */
export function choice(label, names, onChange, chosen = 0) {
  const select = h("select", { name: label, onchange: () => onChange(select.selectedIndex) });
  const offer = (offered) =>
    fill(
      select,
      offered.map((name) => h("option", name)),
    );
  const show = (position) => {
    select.selectedIndex = position;
  };
  offer(names);
  show(chosen);
  return { element: h("label.choice", h("span", label), select), offer, show };
}

export function toggle(label, onChange, checked = false) {
  const box = h("input", { type: "checkbox", name: label, onchange: () => onChange(box.checked) });
  const show = (value) => {
    box.checked = value;
  };
  show(checked);
  return { element: h("label.toggle", box, label), show };
}

export function button(text, onClick, label) {
  return h("button", { type: "button", "aria-label": label, title: label, onclick: onClick }, text);
}

/** Prints the section that holds it, and nothing else. */
export function printButton(text) {
  return button(text, (event) => {
    const section = event.target.closest("section");
    section.classList.add("print-alone");
    addEventListener("afterprint", () => section.classList.remove("print-alone"), { once: true });
    print();
  });
}
