type Tags = HTMLElementTagNameMap;

/** Strings among the children become text nodes, so a value is never read as HTML. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, properties: Partial<HTMLButtonElement> = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}
