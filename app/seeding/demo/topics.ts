type Topic = {
  tag: string
  /** Each fits after "about" and before "is". */
  subjects: string[]
  /** Each fits after "try" and before "helps". */
  habits: string[]
  /** Whole sentences. */
  details: string[]
}

const topic = (tag: string, subjects: string, habits: string, ...details: string[]): Topic => ({
  tag,
  subjects: subjects.split(', '),
  habits: habits.split(', '),
  details,
})

export const topics = [
  topic(
    'Writing',
    'the first draft, a good opening line, the short sentence, a pocket notebook, the last paragraph, a working title',
    'reading it aloud, cutting the first page, writing before breakfast, leaving it overnight, starting in the middle',
    'Most of the adjectives turned out to be apologies.',
    'The real beginning was hiding in the third paragraph.',
    'A sentence that is hard to say is usually hard to believe.',
    'By the fourth version it was half as long and said more.',
  ),
  topic(
    'Programming',
    'the failing test, a small function, the error message, an old codebase, the slow query, a good name',
    'measuring before guessing, deleting the clever part, reading the source, changing one thing at a time, writing the test first',
    'The fault was in the one line that nobody had doubted.',
    'Two hundred lines went, and nothing missed them.',
    'The profile pointed somewhere else entirely.',
    'The comment described what the code had done years ago.',
  ),
  topic(
    'Cooking',
    'the weekday loaf, a pot of beans, the cast-iron pan, a plain omelette, winter soup, the last tomato',
    'salting early, lowering the heat, tasting as you go, weighing the flour, letting it rest',
    'The onions took forty minutes, whatever the recipe claimed.',
    'A spoonful of vinegar woke the whole pot up.',
    'It was better on the second day, and best on the third.',
    'The crust went on crackling as it cooled.',
  ),
  topic(
    'Gardening',
    'the compost heap, a north-facing wall, the seed tray, an old pear tree, clay soil, the first frost',
    'watering less often, sowing a little each week, mulching in autumn, pruning lightly, leaving the seed heads',
    'The self-sown plants did better than the pampered ones.',
    'By June the bare corner had disappeared under leaves.',
    'The blackbirds took their share and left enough.',
    'Nothing happened for a month, and then everything did.',
  ),
  topic(
    'Walking',
    'the coast path, a paper map, the long way home, an early start, the towpath, a wet afternoon',
    'packing lighter, setting out at dawn, following the river, stopping before you tire, taking the slow train back',
    'The fog lifted just long enough to show the ridge.',
    'The last mile was longer than the other nine.',
    'A wrong turn led to the best view of the day.',
    'The tea was still warm at the top.',
  ),
  topic(
    'Typography',
    'the wide margin, a true italic, the page number, a quiet typeface, the footnote, white space',
    'printing a proof, shortening the line, using one size fewer, squinting at the page, loosening the capitals',
    'Half a point of leading changed the colour of the page.',
    'Nobody noticed the type, which was the idea.',
    'The figures sat among the letters without shouting.',
    'What looked centred had to be set a little high.',
  ),
  topic(
    'Music',
    'the slow movement, a borrowed guitar, the left hand, an evening rehearsal, the metronome, a simple tune',
    'playing it slower, singing the bass line, recording yourself, practising the ending first, counting the rests',
    'The difficult bar was really the easy one before it.',
    'The room added something that the recording lost.',
    'After a week the fingers knew it better than the head.',
    'The silence at the end belonged to the piece.',
  ),
  topic(
    'Astronomy',
    'the winter sky, a small telescope, the new moon, an hour of darkness, the meteor shower, a star chart',
    'letting your eyes adjust, looking slightly aside, sketching what you see, dressing for colder weather, learning one constellation',
    'The smudge became a cluster, and the cluster became stars.',
    'The clouds arrived ten minutes after the tripod was level.',
    'Four moons stood in a row beside Jupiter.',
    'That light had set out before there were cities.',
  ),
]

/** Second tags, the first of them common and the last rare. */
export const forms = ['Notes', 'Practice', 'Essays', 'Beginnings', 'Tools', 'Mistakes', 'Seasons']

export const desks = ['Editors', 'Field Desk', 'Workshop Desk', 'Night Desk']
