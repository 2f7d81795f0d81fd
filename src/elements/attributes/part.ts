import { ReactiveElement } from '@lit/reactive-element';

/** What a child tag tells of its changes. Found by shape, not by class, as it may come from another copy. */
export interface PartHost extends HTMLElement {
  partChanged(part?: ChartPart, cause?: string): void;
}

export function hostOf(element: Element): PartHost | undefined {
  let parent = element.parentElement;
  while (parent && !(parent as Partial<PartHost>).partChanged) parent = parent.parentElement;
  return (parent as PartHost | null) ?? undefined;
}

let clock = 0;

/** A child tag. It describes something and tells its host when that changes; the host does the drawing. */
export abstract class ChartPart extends ReactiveElement {
  /** What it is to its owner, such as `series` or `axis`. @internal */
  abstract readonly partRole: string;
  /** The roles of the descendants that belong to it rather than to the host. @internal */
  readonly ownedRoles: readonly string[] = [];
  /** Rises, across all parts, with every change or move. @internal */
  revision = 0;
  /** @internal */
  chartHost?: PartHost;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Lit would restore properties set before the tag was defined a moment later, over any set meanwhile.
    this.performUpdate();
    this.adopt(hostOf(this));
    this.attributeSet('');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.chartHost?.partChanged();
    this.adopt(undefined);
  }

  /** Joins or leaves a host. Also called by a host that is defined after its children. @internal */
  adopt(host: PartHost | undefined): void {
    this.chartHost = host;
  }

  /** @internal */
  attributeSet(name: string): void {
    this.revision = ++clock;
    this.chartHost?.partChanged(this, name);
  }
}
