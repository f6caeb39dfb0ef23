// The keyboard and focus of <RadioGroup As="…">. The server owns which option is checked and hears
// of a choice through click(); all that concerns focus happens here, so none of it waits for a reply.
// `npm run build` minifies this file into wwwroot/radio.min.js.

/** @type {Record<string, number | undefined>} */
const steps = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, " ": 0 };

/**
 * Takes over the keyboard and the tab stop of one group. Its listeners go when the element does.
 * @param {HTMLElement | null} group Null if it left the page while this module was loading.
 */
export function attach(group) {
  if (!group) return;

  const all = () =>
    [.../** @type {NodeListOf<HTMLElement>} */ (group.querySelectorAll("[role=radio]"))]
      .filter((radio) => radio.closest("[role=radiogroup]") === group);
  const enabled = () => all().filter((radio) => radio.ariaDisabled !== "true");

  const rove = () => {
    const radios = enabled();
    const focused = radios.find((radio) => radio === document.activeElement);
    const stop = focused || radios.find((radio) => radio.ariaChecked === "true") || radios[0];
    for (const radio of all()) {
      const index = radio === stop ? 0 : -1;
      // Writing an unchanged value would wake the observer for ever.
      if (radio.tabIndex !== index) radio.tabIndex = index;
      radio.toggleAttribute("data-focus", radio === focused);
    }
  };

  group.addEventListener("keydown", (event) => {
    const radios = enabled();
    const index = radios.indexOf(/** @type {HTMLElement} */ (event.target));
    let step = steps[event.key];
    if (index < 0 || step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    if (/Left|Right/.test(event.key) && getComputedStyle(group).direction === "rtl") step = -step;
    event.preventDefault();
    const next = radios.at((index + step) % radios.length);
    next?.focus();
    next?.click();
  });
  group.addEventListener("focusin", rove);
  group.addEventListener("focusout", rove);
  new MutationObserver(rove).observe(group, {
    subtree: true,
    childList: true,
    attributeFilter: ["aria-checked", "aria-disabled", "tabindex"],
  });
  rove();
}
