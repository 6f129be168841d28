// Helpers for making nodes and wording counts.

const byId = id => document.getElementById(id);

// Strings are appended as text nodes, never parsed as markup.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function linkButton(text, onClick) {
  const button = element("button", "link", text);
  button.addEventListener("click", onClick);
  return button;
}

const numeral = count => count.toLocaleString("en");
const counted = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
