// What a <Form> needs from the browser: keys, scrolling, focus, the caret and chosen files.

const tabbable = ":is(input, select, textarea, button, [tabindex]):not([type=hidden], [tabindex='-1'], :disabled)";

// These two listen on the window, to act before Blazor's capturing listeners on the document.
holdBlurDuringPress();
addEventListener("submit", refuseUnfinishedInput, true);

/**
 * Adds the behaviour to one form. Its listeners go when the element does.
 * @param {HTMLFormElement | null} form Null if it left the page while this module was loading.
 */
export function attach(form) {
  if (!form) return;
  moveOnEnter(form);
  focusAddedFields(form);
  rescueFocus(form);
  formatWhileTyping(form);
  keepChosenFiles(form);
  form.addEventListener("focusin", revealField);
  form.addEventListener("click", followSummaryLink);
  form.addEventListener("click", ignoreRepeatedNext);
}

/**
 * Moves focus to the error summary, or else to the first field with an error.
 * @param {Element | null} element The form, or anything in it.
 */
export function focusErrors(element) {
  const form = element?.closest("form");
  focusWithin(form?.querySelector(".fg-summary") ?? form?.querySelector("[aria-invalid=true], [data-invalid]")
    ?? form?.querySelector("[data-form-error]"));
}

/**
 * Moves focus to a field.
 * @param {string} id
 */
export function focusById(id) {
  focusWithin(document.getElementById(id));
}

/**
 * Focuses an element, or the control that Tab would reach first inside it.
 * @param {Element | null | undefined} element
 */
function focusWithin(element) {
  const target = element?.matches(`${tabbable}, .fg-summary, [data-form-error]`) ? element : element && controlsIn(element)[0];
  if (target instanceof HTMLElement) target.focus();
}

/**
 * The visible tab stops in an element, counting a group of native radios once.
 * @param {Element} scope
 */
function controlsIn(scope) {
  const visible = [.../** @type {NodeListOf<HTMLElement>} */ (scope.querySelectorAll(tabbable))]
    .filter((element) => element.getClientRects().length > 0 && !element.closest("details:not([open]) > :not(summary)"));
  const radios = visible.filter((element) => isInput(element, "radio"));
  return visible.filter((element) => {
    if (!isInput(element, "radio")) return true;
    const group = radios.filter((radio) => radio.name === element.name);
    return element === (group.find((radio) => radio.checked) ?? group[0]);
  });
}

/**
 * @param {EventTarget | null} element
 * @param {string[]} types
 * @returns {element is HTMLInputElement}
 */
function isInput(element, ...types) {
  return element instanceof HTMLInputElement && types.includes(element.type);
}

/**
 * Whether Enter is ours to handle: it is not on a button, a file picker or in a textarea.
 * @param {EventTarget | null} element
 * @returns {element is HTMLElement}
 */
function takesEnter(element) {
  return element instanceof HTMLElement && element.matches("input, select, [role=radio]")
    && !isInput(element, "submit", "button", "reset", "image", "file");
}

/** @param {HTMLFormElement} form */
function moveOnEnter(form) {
  /** @param {EventTarget | null} element @returns {element is HTMLElement} */
  const applies = (element) => form.hasAttribute("data-enter-moves") && takesEnter(element);
  /** @param {Element} from */
  const fieldAfter = (from) => controlsIn(form).find((control) =>
    from.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING
    && !control.matches("[readonly]") && (control.matches("textarea, [type=file]") || takesEnter(control)));

  // Which field is last changes with conditions and rows, so it is decided as focus arrives.
  /** @param {EventTarget | null} element */
  const labelKey = (element) => {
    if (applies(element)) element.enterKeyHint = fieldAfter(element) ? "next" : "send";
  };
  form.addEventListener("focusin", (event) => labelKey(event.target));
  if (form.contains(document.activeElement)) labelKey(document.activeElement);

  form.addEventListener("keydown", (event) => {
    // Safari ends a composition before it reports the Enter that did so, which only the key code then marks.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key !== "Enter" || event.defaultPrevented || !applies(event.target)) return;
    event.preventDefault();
    const next = fieldAfter(event.target);
    if (!next) return form.requestSubmit();
    next.focus();
    // As Tab would, so that typing replaces what is there.
    if (next instanceof HTMLInputElement) next.select();
  });
}

/**
 * The browser scrolls to the control alone; this brings its label and error too.
 * @param {FocusEvent} event
 */
function revealField({ target }) {
  // Scrolling under a pressed pointer would make it miss its click, hence :focus-visible.
  if (!(target instanceof Element) || !target.matches(":focus-visible")) return;
  const field = target.closest(".fg-field");
  if (field && field.clientHeight < (visualViewport?.height ?? innerHeight)) field.scrollIntoView({ block: "nearest" });
}

/**
 * Pressing a button blurs a field, whose error would push the button from under the pointer before it
 * was released. So Blazor hears of the blur only after the click.
 */
function holdBlurDuringPress() {
  /** @type {Element[] | undefined} */
  let held;
  const release = () => {
    for (const input of held ?? []) setTimeout(() => input.dispatchEvent(new FocusEvent("blur")));
    held = undefined;
  };
  // A tap moves focus only once the finger has lifted, between the mouse events that the browser makes up for it.
  for (const type of ["pointerdown", "mousedown"]) addEventListener(type, () => (held ??= []), true);
  addEventListener("blur", (event) => {
    if (!held || !(event.target instanceof Element) || !event.target.matches(".fg-input, .fg-check > input")) return;
    event.stopPropagation();
    held.push(event.target);
  }, true);
  // A select's list swallows the pointer's release.
  for (const type of ["pointerup", "mouseup", "pointercancel", "keydown"]) addEventListener(type, release, true);
}

/**
 * After an add button is pressed, focus goes to the first control that appears, unless it has moved on meanwhile.
 * @param {HTMLFormElement} form
 */
function focusAddedFields(form) {
  /** @type {{ scope: Element, known: Set<Element>, focused: Element | null } | undefined} */
  let press;
  form.addEventListener("click", ({ target }) => {
    const scope = target instanceof Element && target.closest("[data-adds]")?.parentElement;
    press = scope ? { scope, known: new Set(scope.querySelectorAll(tabbable)), focused: document.activeElement } : undefined;
  });

  new MutationObserver(() => {
    if (!press) return;
    const { scope, known, focused } = press;
    const added = controlsIn(scope).find((control) => !known.has(control) && !control.matches("[readonly]"));
    if (!added) return;
    press = undefined;
    if (document.activeElement === focused) added.focus();
  }).observe(form, { subtree: true, childList: true });
}

/**
 * When the focused row is removed, focus goes to the row that takes its place, or else to its list's
 * last control, the add button. Blazor itself keeps focus in a row that only moves.
 * @param {HTMLFormElement} form
 */
function rescueFocus(form) {
  /** @type {{ element: Element, list: Element | null, next: Element | null | undefined } | undefined} */
  let last;
  /** @param {Element | null} element */
  const remember = (element) => {
    const row = element?.closest(".fg-row");
    last = element && row && form.contains(element) ? { element, list: row.closest(".fg-list"), next: row.nextElementSibling } : undefined;
  };
  remember(document.activeElement);
  form.addEventListener("focusin", () => remember(document.activeElement));
  // Later than the observer, which must still know what had focus when a removal took it.
  form.addEventListener("focusout", () => setTimeout(() => remember(document.activeElement)));

  new MutationObserver(() => {
    // A row that moves has a new neighbour.
    if (last?.element.isConnected) return remember(last.element);
    if (!last?.list || document.activeElement !== document.body) return;
    const [first] = last.next?.isConnected && last.next.matches(".fg-row") ? controlsIn(last.next) : [];
    (first ?? controlsIn(last.list).at(-1))?.focus();
  }).observe(form, { subtree: true, childList: true });
}

/**
 * Blazor reads a file through the input that it was chosen in, and only while that is in the document. A field
 * outlives its input when a step or a condition hides it, so the input stays in the form, out of sight and use.
 * @param {HTMLFormElement} form
 */
function keepChosenFiles(form) {
  /** @type {Map<string, HTMLInputElement>} */
  const sources = new Map();
  form.addEventListener("change", ({ target }) => {
    if (!isInput(target, "file") || !target.matches(".fg-input")) return;
    const earlier = sources.get(target.id);
    if (earlier?.matches("[data-kept]")) earlier.remove();
    sources.set(target.id, target);
  });

  new MutationObserver(() => {
    for (const [id, source] of sources) {
      if (!form.contains(source)) {
        for (const name of ["id", "name", "class", "style", "aria-invalid"]) source.removeAttribute(name);
        for (const name of ["hidden", "disabled", "data-kept"]) source.setAttribute(name, "");
        form.append(source);
      }

      // The input that is drawn when the field comes back would say that no file is chosen.
      const drawn = document.getElementById(id);
      if (drawn !== source && isInput(drawn, "file") && drawn.matches("[data-chosen]") && !drawn.files?.length) drawn.files = source.files;
    }
  }).observe(form, { subtree: true, childList: true });
}

/**
 * The server answers text with its formatted form, as `data-format='[typed, formatted]'`. It is applied
 * only while the input still holds what was typed, so a late answer cannot overwrite newer characters.
 * @param {HTMLFormElement} form
 */
function formatWhileTyping(form) {
  /** @type {EventTarget | null} */
  let composing = null;
  let deletedForward = false;
  form.addEventListener("input", (event) => {
    deletedForward = event instanceof InputEvent && event.inputType === "deleteContentForward";
  });
  form.addEventListener("compositionstart", (event) => (composing = event.target));
  form.addEventListener("compositionend", () => (composing = null));

  new MutationObserver((records) => {
    for (const { target } of records) {
      const input = /** @type {HTMLInputElement} */ (target);
      const [typed, formatted] = JSON.parse(input.dataset.format ?? "[]");
      if (input.value === typed && input !== composing) replaceText(input, formatted, deletedForward);
    }
  }).observe(form, { subtree: true, attributeFilter: ["data-format"] });
}

/**
 * Replaces an input's text, leaving the caret after as many letters and digits as before.
 * @param {HTMLInputElement} input
 * @param {string} text
 * @param {boolean} skipsPunctuation Whether to go on to the next letter or digit, as Delete needs to get anywhere.
 */
function replaceText(input, text, skipsPunctuation) {
  const { value, selectionStart, selectionEnd } = input;
  input.value = text;
  if (selectionStart === null || selectionEnd === null || input !== document.activeElement) return;

  const significant = /[\p{L}\p{N}]/gu;
  const matches = [...text.matchAll(significant)];
  const stops = skipsPunctuation ? matches.map((match) => match.index) : [0, ...matches.map((match) => match.index + match[0].length)];
  /** @param {number} caret */
  const moved = (caret) => stops[value.slice(0, caret).match(significant)?.length ?? 0] ?? text.length;
  input.setSelectionRange(moved(selectionStart), moved(selectionEnd));
}

/**
 * A link to a fragment scrolls without focusing, and Blazor's router would treat it as navigation.
 * @param {MouseEvent} event
 */
function followSummaryLink(event) {
  const link = event.target instanceof Element && event.target.closest(".fg-summary a");
  if (!(link instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  focusById(link.hash.slice(1));
}

/**
 * The second half of a double click on Next would pass over a step, or submit the last one unseen.
 * @param {MouseEvent} event
 */
function ignoreRepeatedNext(event) {
  if (event.detail > 1 && event.target instanceof Element && event.target.matches(".fg-wizard > .fg-actions > :last-child")) event.preventDefault();
}

/**
 * A native input reports half a date as empty text, so only the browser can tell that it is wrong.
 * @param {SubmitEvent} event
 */
function refuseUnfinishedInput(event) {
  const form = event.target;
  if (!(form instanceof Element) || !form.matches(".fg-form")) return;
  const unfinished = [...form.querySelectorAll("input")].find((input) => input.validity.badInput);
  if (!unfinished) return;
  event.preventDefault();
  event.stopPropagation();
  unfinished.reportValidity();
}
