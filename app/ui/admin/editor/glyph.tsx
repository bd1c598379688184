const drawings = {
  Bold: 'M7 12h6.5a3.5 3.5 0 0 1 0 7H7V5h5.5a3.5 3.5 0 0 1 0 7',
  Italic: 'M10.5 5H18M6 19h7.5m.8-14-4.6 14',
  Heading: 'M6.5 5v14m11-14v14m-11-7h11',
  Link: 'm9.5 14.5 5-5M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13m-4 4-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11',
  Quote: 'M10 12H5V7h5v6c0 2.5-1.2 4-3.5 4.5M19 12h-5V7h5v6c0 2.5-1.2 4-3.5 4.5',
  List: 'M9.5 6.5H20M9.5 12H20M9.5 17.5H20M4.5 6.5h.6m-.6 5.5h.6m-.6 5.5h.6',
  Numbers: 'M11 6.5h9M11 12h9m-9 5.5h9M4.5 6l1.5-1v5m-2 4.8c1.2-1.8 4.2-.3 2.5 1.7L4.2 19H7.3',
  Code: 'm8.5 7.5-4.5 4.5 4.5 4.5m7-9L20 12l-4.5 4.5',
  Formula: 'M17.5 7.5V5h-11l6 7-6 7h11v-2.5',
  Picture: 'M4 5h16v14H4zm0 11 5-5 6 6m-2-2 2.5-2.5L20 17M15 8.8h.4',
  Back: 'm14 6-6 6 6 6',
  Preview:
    'M2.5 12s3.5-6.5 9.5-6.5 9.5 6.5 9.5 6.5-3.5 6.5-9.5 6.5S2.5 12 2.5 12Zm9.5 2.7a2.7 2.7 0 1 0 0-5.4 2.7 2.7 0 0 0 0 5.4Z',
  Details: 'M4 5h16v14H4zm10.5 0v14',
  Close: 'm6.5 6.5 11 11m0-11-11 11',
}

export const Glyph = ({ name }: { name: keyof typeof drawings }) => (
  <svg className="icon" viewBox="0 0 24 24" strokeLinejoin="round" aria-hidden="true">
    <path d={drawings[name]} />
  </svg>
)
