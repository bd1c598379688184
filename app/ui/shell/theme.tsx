import { Icon } from '../icon.tsx'
import { useSay } from './site.ts'

const STORAGE_KEY = 'folio-theme'

/** Runs before anything is drawn, so that a chosen theme never flashes. */
export const applySavedTheme = `try{let t=localStorage.getItem('${STORAGE_KEY}');if(t)document.documentElement.dataset.theme=t}catch{}`

function toggleTheme() {
  const { dataset } = document.documentElement
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  const theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark'
  try {
    // Choosing the system's own theme goes back to following the system.
    if (theme === system) {
      delete dataset.theme
      localStorage.removeItem(STORAGE_KEY)
    } else {
      dataset.theme = theme
      localStorage.setItem(STORAGE_KEY, theme)
    }
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
}

export function ThemeToggle() {
  const say = useSay()
  return (
    <button
      type="button"
      className="theme-toggle"
      aria-label={say('switchTheme')}
      onClick={toggleTheme}
    >
      <Icon name="theme" />
    </button>
  )
}
