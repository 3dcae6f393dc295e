import type { ComponentChildren, JSX } from "preact";

interface FormProps {
  class?: string;
  /** Gets the `value` of the button that was pressed. */
  onSubmit: (choice: string) => void;
  children: ComponentChildren;
}

/**
 * A sandboxed frame lets no form submit, so this one acts on the click of a submit button instead. Enter in a field
 * clicks the first of them.
 */
export function Form({ class: className, onSubmit, children }: FormProps): JSX.Element {
  function onClick(event: MouseEvent & { currentTarget: HTMLFormElement }): void {
    const button = (event.target as Element).closest<HTMLButtonElement>("button[type=submit]");
    if (!button) return;
    event.preventDefault();
    if (event.currentTarget.reportValidity()) onSubmit(button.value);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: The clicks are those of its buttons, which keys press too.
    <form class={className} onClick={onClick}>
      {children}
    </form>
  );
}
