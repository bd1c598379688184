/** "1 post", "2 posts". */
export const counted = (count: number, noun: string, spelled = String(count)): string =>
  `${spelled} ${noun}${count === 1 ? '' : 's'}`
