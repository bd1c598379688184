import type { Details } from '../types.ts'

export const noDetails: Details = {
  title: '',
  slug: '',
  date: '',
  tags: [],
  authors: [],
  summary: '',
  cover: '',
  coverAlt: '',
  isPage: false,
}
