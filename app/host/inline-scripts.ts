/**
 * Takes the secret `mark` out of a page, and gives the inline scripts that bore it. A nonce would be
 * the same for everyone who got the cached page, so the policy lists these scripts' hashes instead.
 */
export function unmarkScripts(page: string, mark: string): { html: string; scripts: string[] } {
  const [first = '', ...rest] = page.split(mark)
  const scripts: string[] = []
  let before = first
  for (const after of rest) {
    if (before.startsWith('<script', before.lastIndexOf('<'))) {
      const script = after.slice(after.indexOf('>') + 1, after.indexOf('</script>'))
      // A browser hashes what its parser made of the text.
      if (script) scripts.push(script.replaceAll('\0', '\ufffd').replace(/\r\n?/g, '\n'))
    }
    before = after
  }
  return { html: first + rest.join(''), scripts }
}
