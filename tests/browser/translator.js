/**
 * Runs in the page. Like Chrome's translator, it keeps replacing new text by <font> elements. Its language is capitals.
 * It merges neighbouring texts, translates labels, and puts a sentence's last inline element first. With `wraps` it
 * also moves the sentence into one <font>, and shows copies of its names and formulas.
 */
export function startTranslator({ wraps }) {
  const done = new WeakSet();
  const font = (...children) => {
    const element = document.createElement("font");
    element.append(...children);
    return element;
  };

  function translatePassage(parent) {
    parent.normalize();
    for (const node of [...parent.childNodes].filter((node) => node instanceof Text)) {
      done.add(node);
      node.replaceWith(font(font(node.data.toUpperCase())));
    }
    const inline = [...parent.children].filter((child) => child.matches("bdi, span"));
    if (inline.length > 0) parent.prepend(inline.at(-1));
    if (!wraps) return;
    for (const child of inline.filter((child) => !child.translate)) child.replaceWith(child.cloneNode(true));
    parent.append(font(...parent.childNodes));
  }

  function translate() {
    const [walker, parents] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), new Set()];
    while (walker.nextNode()) {
      const { data, parentElement: parent } = walker.currentNode;
      if (data.trim() && parent.translate && !parent.matches("font") && !done.has(walker.currentNode))
        parents.add(parent);
    }
    parents.forEach(translatePassage);
    for (const element of document.querySelectorAll("[title]")) element.title = element.title.toUpperCase();
    observer.takeRecords();
  }

  const observer = new MutationObserver(() => setTimeout(translate));
  observer.observe(document.body, { subtree: true, childList: true });
  translate();
}
