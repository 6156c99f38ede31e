import type { ComponentChildren, VNode } from "preact";

interface Props {
  readonly title: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A titled panel. */
export function Card({ title, children }: Props): VNode {
  return (
    <section class="card">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** One point of the explanation under a view. */
export function Note({ title, children }: Props): VNode {
  return (
    <div>
      <h3>{title}</h3>
      <p>{children}</p>
    </div>
  );
}
