/** The zone's proper name, if there is such a zone. */
export function timeZoneNamed(name = ''): string | undefined {
  // PostgreSQL reads the sign of a bare offset the other way round.
  if (!/^[a-z]/i.test(name)) return undefined
  try {
    return Temporal.Now.zonedDateTimeISO(name).timeZoneId.replace('Etc/UTC', 'UTC')
  } catch {
    return undefined
  }
}
