/** Repeats `check` until it stops throwing. The limit is only there to end a test that has failed. */
export async function eventually(check, limitMs = 30_000) {
  const deadline = performance.now() + limitMs
  for (;;) {
    try {
      return await check()
    } catch (error) {
      if (performance.now() > deadline) throw error
      await Bun.sleep(30)
    }
  }
}
