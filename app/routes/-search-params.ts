/** A `validateSearch` that keeps the named parameters as text, and so never throws. */
export function textParams<Name extends string>(...names: Name[]) {
  return (search: Record<string, unknown>) => {
    const params: { [Key in Name]?: string } = {}
    for (const name of names) {
      const value = search[name]
      if (typeof value === 'string') params[name] = value
    }
    return params
  }
}
