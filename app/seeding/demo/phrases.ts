// `$subject` and `$habit` are filled from the post's topic.

export const titles = [
  'In praise of $subject',
  'Notes on $subject',
  'What $subject can teach',
  'The case for $habit',
  'A year with $subject',
  'Second thoughts about $subject',
  'On $habit',
  'Why $habit works',
  'Coming back to $subject',
  '$subject, reconsidered',
  '$subject and the art of $habit',
  'A month of $habit',
]

export const openings = [
  'It took me years to see the point of $subject.',
  'Everyone has an opinion about $subject, and here is one more.',
  'This week I kept coming back to $subject.',
  'A reader asked about $subject, and the answer grew.',
  'There is more to $subject than first appears.',
  'I used to hurry past $subject.',
  'Few things repay attention like $subject.',
  'The old advice about $subject is mostly right.',
]

export const verdicts = [
  'What helped most was $habit.',
  'If you change only one thing, try $habit.',
  'I resisted $habit for a long time, and I was wrong.',
  'There is no trick to it beyond $habit.',
  'On a bad day, $habit is enough.',
  'Nobody mentions $habit, perhaps because it sounds too simple.',
  'It costs nothing to try $habit for a week.',
]

export const asides = [
  'Much the same goes for $subject.',
  'None of this makes $subject easy, only familiar.',
  'I still get $subject wrong, though less often.',
  'With patience, $subject begins to explain itself.',
  'Next time I will give $subject a whole afternoon.',
]

export const sections = [
  'Where it began',
  'What went wrong',
  'A second attempt',
  'What changed',
  'What I would keep',
  'Next time',
]
