// The tags' own descriptions, which the controls are built from.
export interface AttributeDescription {
  name: string;
  kind: 'boolean' | 'number' | 'keyword' | 'text';
  description: string;
  keywords?: string[];
  fallback?: string;
}

export interface TagDescription {
  /** Such as `hosts`, `series`, `guides` or `shaping`. */
  family: string;
  description: string;
  /** Keys of `ATTRIBUTES`, separated by spaces. */
  attributes: string;
}
