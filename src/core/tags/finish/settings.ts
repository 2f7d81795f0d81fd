/** The attributes of a host that decide its finish. */
export interface FinishSettings {
  readonly localName: string;
  legend: string;
  palette?: string[];
  emphasis?: string | string[];
  hovered?: string;
  horizontal?: boolean;
  sparkline?: boolean;
  /** The present pass of its `<chart-facet>`. */
  facets?: object;
}
