/** JSON for the inside of a `<script>`. With `<` escaped, no text in it can end the script. */
export const scriptJson = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c')
