const drawings = {
  search: 'M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13Zm4.7-1.8L20 20',
  theme: 'M12 20a8 8 0 1 0 0-16 8 8 0 0 0 0 16Zm0-16v16m0-11.5 3.5-3.5M12 13l6-6m-6 10.5 7.7-7.7',
}

export function Icon({ name }: { name: keyof typeof drawings }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={drawings[name]} />
    </svg>
  )
}
