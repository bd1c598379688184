/** The few English labels that every browser gets, for when not even the site's could be loaded. */
export const faultLabels = {
  unavailable: 'Unavailable',
  notLoaded: 'This page could not be loaded',
  notLoadedHint:
    'The site is having trouble, or your connection has dropped. Try again in a moment.',
  tryAgain: 'Try again',
}
