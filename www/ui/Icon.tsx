import type { JSX } from "preact";

const PATHS = {
  first: "M6 5v10M14 5l-5 5 5 5",
  previous: "M12.5 5l-5 5 5 5",
  next: "M7.5 5l5 5-5 5",
  last: "M14 5v10M6 5l5 5-5 5",
  play: "M6.5 4.5v11l9-5.5z",
  pause: "M7 5v10M13 5v10",
  undo: "M7 4L3.5 7.5 7 11M4 7.5h8a4 4 0 010 8H8",
  redo: "M13 4l3.5 3.5L13 11M16 7.5H8a4 4 0 000 8h4",
  plus: "M10 4.5v11M4.5 10h11",
  minus: "M4.5 10h11",
  duplicate: "M7.5 7.5h9v9h-9zM4 12.5V4h8.5",
  delete: "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6",
  close: "M5 5l10 10M15 5L5 15",
  check: "M4 10.5l4 4 8-9",
  up: "M6 12l4-4 4 4",
  replace: "M16 10a6 6 0 11-2-4.5M14.5 2.5v3.5H11",
  down: "M6 8l4 4 4-4",
  notes: "M4 5.5h12M4 10h12M4 14.5h7",
  theme: "M16.5 11.5A7 7 0 018.5 3.5a7 7 0 108 8z",
  help: "M7 7.3a3 3 0 115 2.3c-1.2.9-2 1.4-2 2.9M10 15.7v.1",
  wait: "M10 3a7 7 0 107 7",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  /** It keeps the focus, which a disabled button would drop. */
  idle?: boolean;
}

export function IconButton({ icon, label, onClick, idle }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="square"
      aria-label={label}
      title={label}
      aria-disabled={idle}
      onClick={() => onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
